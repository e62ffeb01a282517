package app.reprise.ui.compare;

import app.reprise.audio.AudioException;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.RecentCache;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads waveform overviews off the UI thread, and remembers the latest. */
public final class OverviewCache {
    /** Holding an arrow key passes an item in less, so that the files passed over are never opened. */
    private static final long SETTLE_MILLIS = 80;

    private final Background background;
    private final RecentCache<ContentHash, WaveformOverview> cache = new RecentCache<>(64);

    public OverviewCache(Background background) {
        this.background = background;
    }

    Background.Job load(Track track, Consumer<WaveformOverview> then, Consumer<Throwable> onFailure) {
        Optional<WaveformOverview> known = cache.get(track.content().hash());
        if (known.isPresent()) {
            then.accept(known.get());
            return Background.Job.NONE;
        }
        return background.failingTo(onFailure).call(() -> read(track), overview -> {
            cache.put(track.content().hash(), overview);
            then.accept(overview);
        });
    }

    private static WaveformOverview read(Track track) throws AudioException, InterruptedException {
        Thread.sleep(SETTLE_MILLIS);
        return OverviewReader.read(track.path(), track.audio().seconds());
    }
}
