package app.reprise.ui.listen;

import app.reprise.ui.common.Background;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javax.sound.sampled.LineUnavailableException;

/** Plays, pauses, seeks and switches among the copies of a recording. */
public final class Player {
    private final SoundOutput output;
    private final PlayableCopies copies;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final StringProperty problem = new SimpleStringProperty("");
    private final ObjectProperty<Playback.Position> position = new SimpleObjectProperty<>(new Playback.Position(0, 0));
    private final ObjectProperty<OptionalInt> boost = new SimpleObjectProperty<>(OptionalInt.empty());
    private Background.Job job = Background.Job.NONE;
    private Playback playback;
    private boolean residual;

    public Player(SoundOutput output, PlayableCopies copies) {
        this.output = output;
        this.copies = copies;
        playback = new Playback(copies, position.get());
    }

    public ObservableValue<Boolean> playing() {
        return playing;
    }

    /** Why there is no sound, or the empty string. */
    public ObservableValue<String> problem() {
        return problem;
    }

    public ObservableValue<Playback.Position> position() {
        return position;
    }

    /** By how many dB the difference was last raised; empty unless that is what was last heard. */
    public ObservableValue<OptionalInt> boost() {
        return boost;
    }

    /** Brings the position up to what is being heard. */
    public void tick() {
        if (playing.get()) {
            Playback.Position heard = playback.heard();
            position.set(in(position.get().copy(), heard));
            boost.set(playback.boost());
        }
    }

    public void toggle() {
        if (playing.get()) {
            pause();
        } else {
            play(position.get());
        }
    }

    public void pause() {
        tick();
        job.cancel();
        playing.set(false);
    }

    public void play(Playback.Position from) {
        job.cancel();
        problem.set("");
        position.set(from);
        Playback started = new Playback(copies, from);
        started.setResidual(residual);
        playback = started;
        playing.set(true);
        job = output.start(started, this::failed, end -> {
            playing.set(false);
            position.set(new Playback.Position(position.get().copy(), 0));
        });
    }

    public void seek(Playback.Position to) {
        if (playing.get()) {
            play(to);
        } else {
            position.set(to);
        }
    }

    public void setResidual(boolean on) {
        residual = on;
        playback.setResidual(on);
    }

    public void switchTo(int copy) {
        playback.switchTo(copy);
        position.set(in(copy, position.get()));
    }

    private Playback.Position in(int copy, Playback.Position moment) {
        return new Playback.Position(copy, Math.max(0, copies.translate(moment.copy(), copy, moment.seconds())));
    }

    private void failed(Throwable failure) {
        tick();
        playing.set(false);
        if (failure instanceof LineUnavailableException) {
            problem.set(Text.get(failure instanceof LineWriter.Stalled ? "listen.lostDevice" : "listen.noDevice"));
        } else {
            problem.set(Notices.explain(failure));
        }
    }
}
