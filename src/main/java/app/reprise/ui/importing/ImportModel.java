package app.reprise.ui.importing;

import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.importing.Import;
import app.reprise.importing.ImportChoice;
import app.reprise.importing.ImportItem;
import app.reprise.importing.ImportOptions;
import app.reprise.importing.Importer;
import app.reprise.importing.Layout;
import app.reprise.importing.SourceMemory;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.Progress;
import app.reprise.support.work.StalledVolumes;
import app.reprise.ui.cleanup.PlanModel;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Listing;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.review.FileTotal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Sorts a source against the library, and holds the user's choices until they are carried out. */
public final class ImportModel {
    enum Stage {
        WAITING,
        SORTING,
        SORTED
    }

    /** @param onlyInSource as things stand */
    private record Sorting(Import sorted, List<SourceFolder> folders, List<Path> onlyInSource) {}

    private final Importer importer;
    private final FoldersModel folders;
    private final Background scanThread;
    private final Listing<SourceFolder> listing;
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.WAITING);
    private final ObjectProperty<Progress> progress = new SimpleObjectProperty<>(Progress.START);
    private final ObjectProperty<ImportTab> tab = new SimpleObjectProperty<>(ImportTab.NEW);
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final Map<Path, ImportItem> changed = new HashMap<>();
    private final ObjectProperty<List<SourceMemory.Imported>> earlier = new SimpleObjectProperty<>(List.of());
    private final Background background;
    private List<Path> sources = List.of();
    private @Nullable Layout layout;

    /** What lay in the sources before this is left, and not shown. */
    private Instant since = Instant.EPOCH;

    private Optional<Sorting> sorting = Optional.empty();
    private Background.Job job = Background.Job.NONE;

    /** @param scanThread runs scans too, one task at a time */
    public ImportModel(Importer importer, FoldersModel folders, Background background, Background scanThread) {
        this.importer = importer;
        this.folders = folders;
        this.scanThread = scanThread;
        this.background = background;
        loadEarlier();
        listing = new Listing<>(background, SourceFolder::searchText, folder -> List.of(folder.folder()));
        tab.subscribe(shown -> listing.arrange(
                all -> all.stream().filter(folder -> folder.tab() == shown).toList()));
        // After the scan that the change starts, which reads the library.
        folders.changed().subscribe((before, now) -> scanThread.ui().execute(this::refresh));
    }

    /** The one that the user named, or else the only folder there is. */
    Optional<Path> library() {
        List<Path> others =
                folders.roots().stream().filter(root -> !sources.contains(root)).toList();
        return folders.mainFolders().stream()
                .findFirst()
                .or(() -> others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty());
    }

    FoldersModel folders() {
        return folders;
    }

    List<Path> sources() {
        return sources;
    }

    ObservableValue<Stage> stage() {
        return stage;
    }

    ObservableValue<Progress> progress() {
        return progress;
    }

    ObjectProperty<ImportTab> tab() {
        return tab;
    }

    Listing<SourceFolder> listing() {
        return listing;
    }

    /** Changes with every choice and every new sorting. */
    ObservableValue<Number> revision() {
        return revision;
    }

    public void open(List<Path> dropped) {
        sources = dropped;
        since = Instant.EPOCH;
        refresh();
    }

    /** The sources that were imported before and are there now. */
    ObservableValue<List<SourceMemory.Imported>> earlier() {
        return earlier;
    }

    /** Shows only what has come since. */
    void openAgain(SourceMemory.Imported imported) {
        sources = List.of(imported.source());
        since = imported.when();
        refresh();
    }

    private void loadEarlier() {
        background.call(
                () -> importer.memory().imported().stream()
                        .filter(one -> !StalledVolumes.SYSTEM.hold(one.source()) && Files.isDirectory(one.source()))
                        .toList(),
                earlier::set);
    }

    Optional<Import> sorted() {
        return sorting.map(Sorting::sorted);
    }

    /** @param wanted null for the one that the library shows */
    void fileAs(@Nullable Layout wanted) {
        layout = wanted;
        refresh();
    }

    /** The source is then sorted anew. */
    void exclude(Path path) {
        remember(sorted -> importer.memory().exclude(sorted, path), this::refresh);
    }

    /** They are copied with the next plan. */
    void copyElsewhere(List<ImportItem> items, Path folder) {
        Import sorted = sorted().orElseThrow();
        choose(items, item -> item.copiedTo(sorted.unneeded().placeIn(RealPath.of(folder), item.path())));
        remember(any -> importer.memory().noteElsewhere(sorted, folder), () -> {});
    }

    private void remember(Consumer<Import> note, Runnable then) {
        Import sorted = sorted().orElseThrow();
        background.call(
                () -> {
                    note.accept(sorted);
                    return sorted;
                },
                done -> then.run());
    }

    private static boolean cameAfter(ImportItem item, Instant since) {
        return since.equals(Instant.EPOCH)
                || Math.max(item.stamp().modifiedNanos(), item.stamp().changedNanos())
                        >= TimeUnit.MILLISECONDS.toNanos(since.toEpochMilli());
    }

    /** Sorts the same sources again, as the library has changed. */
    public void refresh() {
        job.cancel();
        List<Path> wanted = sources;
        Optional<Path> library = library();
        ImportOptions options = new ImportOptions(layout, List.of(), List.of());
        Instant after = since;
        if (wanted.isEmpty() || library.isEmpty()) {
            if (sorting.isPresent()) {
                scanThread.call(
                        () -> {
                            importer.release();
                            return wanted;
                        },
                        done -> loadEarlier());
            }
            show(Optional.empty());
            return;
        }
        progress.set(Progress.START);
        stage.set(Stage.SORTING);
        job = scanThread
                .failingTo(scanThread.onFailure().andThen(failure -> close()))
                .call(
                        () -> {
                            Import sorted = importer.sort(
                                            wanted,
                                            library.get(),
                                            options,
                                            now -> scanThread.ui().execute(() -> progress.set(now)))
                                    .with(item -> cameAfter(item, after) ? item : item.choosing(ImportChoice.LEAVE));
                            return new Sorting(
                                    sorted,
                                    SourceFolder.in(sorted.items().stream()
                                            .filter(item -> cameAfter(item, after))
                                            .toList()),
                                    Importer.onlyInSource(sorted, Optional.empty()));
                        },
                        done -> show(Optional.of(done)));
    }

    void close() {
        open(List.of());
    }

    private void show(Optional<Sorting> now) {
        sorting = now;
        changed.clear();
        listing.setItems(now.map(Sorting::folders).orElse(List.of()));
        Stream.of(ImportTab.NEW, ImportTab.BETTER, ImportTab.UNDECIDED, ImportTab.OTHER, ImportTab.OWNED)
                .filter(one -> count(one) > 0)
                .findFirst()
                .ifPresent(tab::set);
        stage.set(now.isPresent() ? Stage.SORTED : Stage.WAITING);
        revise();
    }

    int count(ImportTab wanted) {
        return sorting.stream()
                .flatMap(now -> now.folders.stream())
                .filter(folder -> folder.tab() == wanted)
                .mapToInt(folder -> folder.items().size())
                .sum();
    }

    /** With the user's choice. */
    ImportItem current(ImportItem item) {
        return changed.getOrDefault(item.path(), item);
    }

    void choose(List<ImportItem> items, UnaryOperator<ImportItem> choice) {
        items.forEach(item -> changed.put(item.path(), choice.apply(current(item))));
        revise();
    }

    /** What Reprise suggested, or else whatever leaves nothing of them behind. */
    void bring(List<ImportItem> items) {
        items.forEach(item -> changed.put(item.path(), current(item).comes() ? current(item) : item.brought()));
        revise();
    }

    Stream<ImportItem> items() {
        return sorting.stream().flatMap(now -> now.sorted.items().stream());
    }

    FileTotal chosen() {
        return items().map(this::current)
                .filter(item -> item.choice() != ImportChoice.LEAVE)
                .map(item -> new FileTotal(1, item.stamp().bytes()))
                .reduce(FileTotal.NONE, FileTotal::plus);
    }

    /** The items that hold something which the library lacks now. */
    List<ImportItem> onlyInSource() {
        Set<Path> paths = Set.copyOf(unheld());
        return items().filter(item -> paths.contains(item.path())).toList();
    }

    /** Also what has come since the sorting, and so is no item. */
    List<Path> unheld() {
        return sorting.map(Sorting::onlyInSource).orElse(List.of());
    }

    PlanModel.Planner planner() {
        Import chosen = sorting.orElseThrow().sorted.with(this::current);
        return new PlanModel.Planner() {
            @Override
            public Plan plan(PlanModel.Choices choices) {
                return importer.plan(
                        chosen,
                        new Importer.Choices(
                                choices.moves() ? Transfer.MOVE : choices.links() ? Transfer.LINK : Transfer.COPY,
                                choices.action(),
                                true,
                                true));
            }

            @Override
            public void completed() {
                importer.memory().noteImported(chosen, Instant.now());
            }
        };
    }

    private void revise() {
        revision.set(revision.get() + 1);
    }
}
