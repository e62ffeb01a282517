package app.reprise.cleanup.repair;

import app.reprise.cleanup.check.LibraryChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RelinkOperation;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.collection.relink.Library;
import app.reprise.collection.relink.OpenLibrary;
import app.reprise.collection.relink.Relinks;
import app.reprise.collection.relink.Succession;
import app.reprise.store.rows.Relinking;
import app.reprise.store.rows.Tables;
import app.reprise.store.user.Change;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Points other programs' entries away from the files that go, and from those that an unfinished run took. */
public final class LibraryRepairs {
    /** @param failed the libraries that still name a file which has gone */
    public record Result(List<LibraryEdit> edits, List<Path> failed) {}

    private final LibraryChecks libraries;
    private final Set<Path> going = new HashSet<>();

    /** For each file that leaves its path, where its last heir lies. */
    private final Map<Path, Path> places = new HashMap<>();

    public LibraryRepairs(LibraryChecks libraries, Action action, List<Plan.Step> steps, Arrivals arrivals) {
        this.libraries = libraries;
        Stream.concat(steps.stream().filter(any -> !action.keepsPaths()).map(Plan.Step::removal), arrivals.removals())
                .forEach(removal -> going.add(removal.copy().path()));
        arrivals.additions().stream().filter(Addition::moves).forEach(file -> going.add(file.source()));
        List<Succession> all = libraries.successions();
        for (int i = all.size() - 1; i >= 0; i--) {
            Succession files = all.get(i);
            if (!files.isResumed() && going.contains(files.copy())) {
                places.putIfAbsent(files.copy(), places.getOrDefault(files.heir(), files.heir()));
            }
        }
    }

    private boolean happens(Succession files) {
        return files.isResumed() || going.contains(files.copy());
    }

    public List<LibraryEdit> preview(Consumer<Notice> warnings) {
        libraries.references().unreadable().forEach((library, cause) -> warnings.accept(new Notice(library, cause)));
        libraries
                .relinks()
                .overdue()
                .forEach(
                        (library, why) -> warnings.accept(new Notice(library.file(), Failure.LIBRARY_STAYS.with(why))));
        List<LibraryEdit> edits = new ArrayList<>();
        libraries
                .relinks()
                .following()
                .forEach((library, all) -> edits.add(edit(
                        library,
                        all.stream()
                                .filter(files -> happens(files) && !(files.isResumed() && files.keepsItsPath()))
                                .map(files -> new LibraryEdit.Entry(files.copy(), files.heir())))));
        edits.addAll(leftToTheUser(warnings));
        return edits.stream().filter(edit -> !edit.entries().isEmpty()).toList();
    }

    private static LibraryEdit edit(Library library, Stream<LibraryEdit.Entry> entries) {
        return new LibraryEdit(
                library.program(), library.file(), true, entries.distinct().toList());
    }

    private List<LibraryEdit> leftToTheUser(Consumer<Notice> warnings) {
        List<LibraryEdit> edits = new ArrayList<>();
        Map<Path, Set<Path>> entries = libraries.references().entriesByLibrary();
        entries.putAll(libraries.relinks().staying());
        entries.forEach((library, files) -> {
            List<Path> missing = files.stream()
                    .filter(file -> going.contains(file) && !file.equals(places.get(file)))
                    .sorted()
                    .toList();
            List<LibraryEdit.Entry> moved = missing.stream()
                    .flatMap(file ->
                            Stream.ofNullable(places.get(file)).map(place -> new LibraryEdit.Entry(file, place)))
                    .toList();
            if (!missing.isEmpty()) {
                warnings.accept(new Notice(library, Failure.ENTRIES_GO_MISSING.with(missing.size())));
            }
            if (!moved.isEmpty()) {
                edits.add(new LibraryEdit(libraries.references().programIn(library), library, false, moved));
            }
        });
        return edits;
    }

    /** Reads each library afresh and under its lock, so that what its program wrote since the plan is kept. */
    public Result apply(JournalingExecutor executor, Disk disk, Consumer<Notice> warnings) {
        List<LibraryEdit> edits = new ArrayList<>();
        List<Path> failed = new ArrayList<>();
        libraries.relinks().overdue().keySet().forEach(library -> failed.add(library.file()));
        List<Succession> done =
                libraries.successions().stream().filter(this::happens).toList();
        libraries.relinks().following().forEach((library, all) -> {
            try {
                if (all.stream().anyMatch(this::happens)) {
                    StalledVolumes.SYSTEM
                            .guard(List.of(library.file()), () -> relink(library, done, executor, disk, warnings))
                            .ifPresent(edits::add);
                }
            } catch (IOException | DatabaseException e) {
                warnings.accept(Notice.of(library.file(), Failure.LIBRARY_STAYS, e));
                failed.add(library.file());
            }
        });
        edits.addAll(leftToTheUser(warnings));
        return new Result(List.copyOf(edits), List.copyOf(failed));
    }

    private Optional<LibraryEdit> relink(
            Library library, List<Succession> done, JournalingExecutor executor, Disk disk, Consumer<Notice> warnings)
            throws IOException {
        Tables.Replacing file = RelinkOperation.replacing(library.file(), disk);
        try (OpenLibrary open = library.write()) {
            // The copies have gone, so what can follow does, and the rest is said.
            open.follow(done, (files, fate) -> true)
                    .forEach((files, fate) -> fate.loss()
                            .map(loss -> Relinks.obstacle(library.program(), library.file(), loss))
                            .filter(loss -> files.isResumed()
                                    || !libraries
                                            .relinks()
                                            .needsOf(files.copy())
                                            .contains(loss))
                            .ifPresent(loss -> warnings.accept(new Notice(files.copy(), loss.asCause()))));
            List<Relinking> made = open.relinkings();
            if (made.isEmpty()) {
                return Optional.empty();
            }
            executor.perform(new RelinkOperation(
                    new Change.Relinked(library.file(), library.kind(), made),
                    () -> {
                        try (open) {
                            open.save(file);
                        }
                    },
                    disk));
            return Optional.of(edit(library, made.stream().map(one -> new LibraryEdit.Entry(one.copy(), one.heir()))));
        }
    }
}
