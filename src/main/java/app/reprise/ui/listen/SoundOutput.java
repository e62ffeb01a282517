package app.reprise.ui.listen;

import app.reprise.ui.common.Background;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;

/** A window's one way to the speakers. It plays one thing at a time, at one volume. */
public final class SoundOutput {
    public static final int FULL_VOLUME = 100;
    public static final int VOLUME_STEP = 10;

    private final Background background;
    private final AudioLine.Opener opener;
    private final IntegerProperty volume;
    private volatile double amplitude;
    private volatile Background.Job current = Background.Job.NONE;

    /**
     * @param background runs one task at a time, so that a line is closed before the next is opened
     * @param volume in percent
     */
    public SoundOutput(Background background, AudioLine.Opener opener, IntegerProperty volume) {
        this.background = background;
        this.opener = opener;
        this.volume = volume;
        // Squared, so that equal steps sound about equal.
        volume.subscribe(percent -> amplitude = Math.pow(percent.doubleValue() / FULL_VOLUME, 2));
    }

    public IntegerProperty volume() {
        return volume;
    }

    public void stepVolume(int steps) {
        volume.set(Math.max(0, Math.min(FULL_VOLUME, volume.get() + steps * VOLUME_STEP)));
    }

    /** Any thread may call this. */
    public void stop() {
        current.cancel();
    }

    Background.Job start(Playback playback, Consumer<Throwable> onFailure, Consumer<Playback.Position> atEnd) {
        stop();
        Background.Job job = background.failingTo(onFailure).call(() -> playback.play(opener, () -> amplitude), atEnd);
        current = () -> {
            playback.stop();
            job.cancel();
        };
        return current;
    }
}
