package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.ui.listen.Playback;
import app.reprise.ui.listen.Player;
import app.reprise.ui.listen.SoundOutput;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The files being compared: which of them fit on screen, which one is current, and listening to them. */
public final class ComparisonModel {
    /** How much is played ahead of a difference, so that it is heard in its context. */
    private static final double LEAD_IN_SECONDS = 1.5;

    private final OverviewCache overviews;
    private final SoundOutput output;
    private final ObjectProperty<Player> player = new SimpleObjectProperty<>();
    private final BooleanProperty spectrogram = new SimpleBooleanProperty();
    private final BooleanProperty residual = new SimpleBooleanProperty();
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private ComparedFiles compared = new ComparedFiles(List.of());
    private OverviewLoader loads;
    private List<Integer> shown = List.of();
    private int capacity = 3;

    public ComparisonModel(OverviewCache overviews, SoundOutput output) {
        this.overviews = overviews;
        this.output = output;
        loads = new OverviewLoader(overviews, compared, this::changed);
        player.set(new Player(output, compared));
    }

    /** Listening goes on with new files, so that a list can be heard through. The same files are only redrawn. */
    public void show(List<AlignedTrack> files) {
        if (compared.update(files)) {
            changed();
            return;
        }
        boolean wasPlaying = player.get().playing().getValue();
        pause();
        compared = new ComparedFiles(files);
        residual.set(false);
        shown = List.of();
        loads.want(shown);
        loads = new OverviewLoader(overviews, compared, this::changed);
        player.set(new Player(output, compared));
        followCurrent();
        if (wasPlaying) {
            togglePlay();
        }
    }

    public void pause() {
        player.get().pause();
    }

    /** The file that keys act on and that is heard. */
    public Optional<Track> currentTrack() {
        return shown.isEmpty()
                ? Optional.empty()
                : Optional.of(compared.files().get(current()).track());
    }

    ComparedFiles compared() {
        return compared;
    }

    /** The numbers of the copies whose sound is drawn: all that fit side by side, or else the first and the current one. */
    List<Integer> shown() {
        return shown;
    }

    int current() {
        return position().copy();
    }

    Playback.Position position() {
        return player.get().position().getValue();
    }

    ObservableValue<Player> player() {
        return player;
    }

    SoundOutput output() {
        return output;
    }

    /** Whether the difference between two copies is heard in place of one of them. */
    ObservableValue<Boolean> residual() {
        return residual;
    }

    /** Files at different speeds, or that share nothing, cannot be subtracted. */
    boolean hasResidual() {
        return compared.files().size() > 1
                && compared.files().stream()
                        .allMatch(file ->
                                !file.shared().isEmpty() && file.verdict().speed() == 1);
    }

    void toggleResidual() {
        if (hasResidual()) {
            residual.set(!residual.get());
            player.get().setResidual(residual.get());
            if (residual.get() && !player.get().playing().getValue()) {
                togglePlay();
            }
            changed();
        }
    }

    public BooleanProperty spectrogram() {
        return spectrogram;
    }

    /** Changes with the copies on screen, the current one, and each overview that arrives. */
    ObservableValue<Number> revision() {
        return revision;
    }

    Optional<String> problem(int copy) {
        return loads.problem(copy);
    }

    void setCapacity(int columns) {
        if (columns != capacity) {
            capacity = columns;
            followCurrent();
        }
    }

    void select(int copy) {
        if (copy != current()) {
            player.get().switchTo(copy);
            followCurrent();
        }
    }

    public void step(int steps) {
        if (!shown.isEmpty()) {
            select(Math.floorMod(current() + steps, compared.files().size()));
        }
    }

    /** Whether there are more copies than fit side by side. */
    boolean isCrowded() {
        return compared.files().size() > shown.size();
    }

    void togglePlay() {
        if (!shown.isEmpty()) {
            player.get().toggle();
        }
    }

    void seek(int copy, double seconds) {
        select(copy);
        player.get().seek(within(copy, seconds));
    }

    void skip(double seconds) {
        if (!shown.isEmpty()) {
            seek(current(), position().seconds() + seconds);
        }
    }

    /** Plays the next difference, and after the last one the first again. */
    void nextDifference() {
        List<Playback.Position> differences = compared.differences(shown);
        if (differences.isEmpty()) {
            return;
        }
        double passed = compared.onAxis(position()) + LEAD_IN_SECONDS + 0.1;
        boolean atStart = position().seconds() == 0 && !player.get().playing().getValue();
        Playback.Position next = differences.stream()
                .filter(difference -> atStart || compared.onAxis(difference) > passed)
                .findFirst()
                .orElse(differences.get(0));
        boolean inCurrent = differences.stream()
                .anyMatch(d -> d.copy() == current() && Math.abs(compared.onAxis(d) - compared.onAxis(next)) < 0.1);
        int copy = inCurrent ? current() : next.copy();
        select(copy);
        player.get().play(within(copy, compared.translate(next.copy(), copy, next.seconds()) - LEAD_IN_SECONDS));
    }

    private Playback.Position within(int copy, double seconds) {
        return new Playback.Position(
                copy, Math.max(0, Math.min(seconds, compared.files().get(copy).seconds())));
    }

    private void followCurrent() {
        int size = compared.files().size();
        boolean stays = shown.contains(current()) && shown.size() == (size > capacity ? 2 : size);
        if (!stays) {
            int others = (size > capacity ? 2 : size) - 1;
            int first = Math.min(Math.max(1, current()), size - others);
            shown = size == 0
                    ? List.of()
                    : IntStream.concat(IntStream.of(0), IntStream.range(first, first + others))
                            .boxed()
                            .toList();
            loads.want(shown);
        }
        changed();
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
