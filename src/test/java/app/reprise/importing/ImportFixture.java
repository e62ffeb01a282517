package app.reprise.importing;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.collection.SongFolderFixture;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A library and a drive beside it. What is replaced goes to a folder, so no test uses a trash. */
abstract class ImportFixture extends SongFolderFixture {
    Path library() throws IOException {
        return Files.createDirectories(root().resolve("Library"));
    }

    Path drive() {
        return root().resolve("Drive");
    }

    Importer importer() {
        return new Importer(engine, new Cleaner(engine));
    }

    Import sort() throws IOException {
        return sort(new ImportOptions(layout(), List.of(), List.of()));
    }

    Import sort(ImportOptions options) throws IOException {
        return importer().sort(List.of(drive()), library(), options, progress -> {});
    }

    /** The one in which a test's own paths show what came. */
    @Nullable
    Layout layout() {
        return Layout.SOURCE;
    }

    Plan plan(Import sorted, boolean moves) {
        return importer().plan(sorted, moves, new Action.Move(realFolder().resolve("replaced")));
    }

    ImportReport run(Import sorted, boolean moves) {
        Plan plan = plan(sorted, moves);
        return ImportReport.of(sorted, plan, Optional.of(new Cleaner(engine).run(plan, (done, total) -> {})));
    }

    ImportReport bringIn() throws IOException {
        return run(sort(), false);
    }

    UndoOutcome undo(ImportReport report) {
        return new Cleaner(engine).undo(report.outcome().orElseThrow().id().orElseThrow());
    }

    List<String> inLibrary() throws IOException {
        try (Stream<Path> files = Files.walk(library())) {
            return files.filter(Files::isRegularFile)
                    .map(file -> name(file).substring("Library/".length()))
                    .sorted()
                    .toList();
        }
    }

    static List<String> onlyInSource(ImportReport report) {
        return report.onlyInSource().stream().map(PathText::nameOf).toList();
    }

    static Map<String, ImportStatus> statuses(Import sorted) {
        return sorted.items().stream()
                .collect(Collectors.toMap(item -> PathText.nameOf(item.path()), ImportItem::status));
    }

    static void damage(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 3000, (byte) 0);
        Files.write(file, bytes);
    }
}
