package app.reprise.ui.health;

import app.reprise.model.health.HealthReport;
import app.reprise.model.health.Problem;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.path.FileNames;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.AlignedTrack;
import app.reprise.ui.compare.ComparingScreen;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.compare.FileActions;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How a file with a problem is shown: beside a good copy if there is one, and with the places to hear. Nothing is marked here. */
public final class HealthScreen implements ComparingScreen.Subject<HealthReport.CheckedFile>, FileActions {

    private final HealthModel model;
    private final ObservableValue<Boolean> scanning;

    private final BiConsumer<Track, Track> repair;

    private HealthScreen(HealthModel model, ObservableValue<Boolean> scanning, BiConsumer<Track, Track> repair) {
        this.repair = repair;
        this.model = model;
        this.scanning = scanning;
    }

    /** @param repair shows the plan that replaces the first file with the second */
    public static Screen screen(
            HealthModel model,
            ObservableValue<Boolean> scanning,
            BiConsumer<Track, Track> repair,
            ComparisonModel comparison,
            ScreenServices services) {
        model.open();
        comparison.spectrogram().set(true);
        return new ComparingScreen<>(
                Command.HEALTH,
                new HealthScreen(model, scanning, repair),
                model.listing(),
                new SimpleIntegerProperty(),
                comparison,
                services);
    }

    @Override
    public Summary summary(HealthReport.CheckedFile file) {
        Problem worst = file.health().problems().get(0);
        Badge.Tone tone = worst.kind().compareTo(Problem.Kind.CLIPPED) <= 0 ? Badge.Tone.CAUTION : Badge.Tone.NEUTRAL;
        return Summary.of(List.of(file.track()))
                .withBadge(Text.of(worst.kind()), tone)
                .withFigure(file.soundCopy() == null ? "" : Text.get("health.hasCopy"));
    }

    @Override
    public String explanation(HealthReport.CheckedFile file) {
        Path folder = FileNames.folderOf(file.track().path());
        return Text.get(file.soundCopy() == null ? "health.noCopy" : "health.copy") + " "
                + model.overview().getValue().albums().stream()
                        .filter(album -> album.folder().equals(folder))
                        .findFirst()
                        .map(album -> Text.get("health.inFolder", HealthTools.summary(album)))
                        .orElse("");
    }

    @Override
    public List<AlignedTrack> files(HealthReport.CheckedFile file) {
        List<Moment> places = file.health().problems().stream()
                .flatMap(problem -> problem.places().stream())
                .map(place -> new Moment(place.start(), place.start(), place.seconds()))
                .sorted(Comparator.comparingDouble(Moment::aStart))
                .toList();
        AlignedTrack bad =
                new AlignedTrack(withCutOff(file), Verdict.UNRELATED.with(MatchKind.UNRELATED, places, List.of()));
        return Stream.concat(
                        Stream.of(bad),
                        Stream.ofNullable(file.soundCopy()).map(copy -> new AlignedTrack(copy, Verdict.UNRELATED)))
                .toList();
    }

    /** The lanes and the facts take the cut-off from an inspection, which only files with a duplicate have. */
    private static Track withCutOff(HealthReport.CheckedFile file) {
        Track track = file.track();
        Inspection measured = new Inspection(
                "",
                file.health().bandwidthHz(),
                track.audio().channels(),
                track.audio().bitsPerSample(),
                Inspection.Suspicion.NONE);
        return new Track(track.path(), track.stamp(), track.content().inspected(measured), track.isProtected());
    }

    @Override
    public Node[] actions() {
        Button button = Ui.named(
                "repair", Ui.button(Text.of(Command.REPAIR), Feather.TOOL, this::repair, Styles.SMALL, Styles.ACCENT));
        return new Node[] {
            Ui.shownWhen(
                    model.listing()
                            .selected()
                            .map(file ->
                                    file.filter(HealthScreen::canBeRepaired).isPresent()),
                    Ui.hinted(Command.REPAIR.hint(), button))
        };
    }

    @Override
    public Map<Command, Runnable> commands() {
        return Map.of(Command.REPAIR, this::repair, Command.CHECK_HEALTH, () -> {
            if (!scanning.getValue() && model.progress().getValue().isEmpty()) {
                model.checkTheRest();
            }
        });
    }

    private void repair() {
        model.listing()
                .selected()
                .getValue()
                .filter(HealthScreen::canBeRepaired)
                .ifPresent(file -> repair.accept(file.track(), Objects.requireNonNull(file.soundCopy())));
    }

    private static boolean canBeRepaired(HealthReport.CheckedFile file) {
        return file.soundCopy() != null
                && file.health().problems().get(0).kind().compareTo(Problem.Kind.DROPOUTS) <= 0;
    }

    @Override
    public FileActions choices() {
        return this;
    }

    @Override
    public String evidence(Track track) {
        return model.listing()
                .selected()
                .getValue()
                .filter(file -> file.track().path().equals(track.path()))
                .map(file -> file.health().problems().stream()
                        .map(problem -> Notices.sentence(EngineText.of(problem)))
                        .collect(Collectors.joining(" ")))
                .orElse("");
    }

    @Override
    public Node nothing() {
        VBox page = Ui.placeholder(Feather.HEART, Text.get("health.none"), Text.get("health.none.text"));
        page.getChildren().add(HealthTools.status(model, scanning, Pos.CENTER));
        return page;
    }

    @Override
    public Node tools() {
        return new VBox(6, HealthTools.albums(model), HealthTools.status(model, scanning, Pos.CENTER_LEFT));
    }
}
