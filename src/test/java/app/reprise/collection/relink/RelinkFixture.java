package app.reprise.collection.relink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.collection.SongFolderFixture;
import app.reprise.model.ScanRequest;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.testing.PlayerFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;

/** A song as FLAC and as MP3, and a program's library outside the music folder. */
abstract class RelinkFixture extends SongFolderFixture {
    Path heir;
    Path copy;
    Path data;
    Cleaner cleaner;
    private final List<Path> libraries = new ArrayList<>();

    @BeforeEach
    void fill() throws IOException {
        heir = song(1, "a song.flac");
        copy = song(1, "my set/b.mp3");
        data = realFolder().resolve("program");
        cleaner = new Cleaner(engine);
    }

    Path library(PlayerFiles program, PlayerFiles.Entry... songs) throws IOException {
        assumeFalse(
                program == PlayerFiles.RHYTHMBOX && Program.RHYTHMBOX.isUsing(data), "Rhythmbox runs on this computer");
        program.write(data, root(), List.of(songs), songs.length);
        libraries.addAll(program.in(data));
        return program.database(data);
    }

    @Override
    protected ScanResult scan() {
        return scan(new ScanRequest(List.of(root()), List.of(), List.of(), List.of(), false, false, 2, libraries));
    }

    Plan plan(ScanResult result, boolean relink) {
        return cleaner.plan(
                result,
                Removal.marked(result),
                new Action.Move(realFolder().resolve("moved")),
                new PlanOptions(true, false, List.of(), UpgradeFinder.in(result), relink));
    }

    long clean() {
        Outcome outcome = cleaner.run(plan(scan(), true), (done, total) -> {});
        assertThat(outcome.refused()).isEmpty();
        assertThat(outcome.failures()).isEmpty();
        return outcome.id().orElseThrow();
    }

    void undo(long id) {
        assertThat(cleaner.undo(id).failures()).isEmpty();
    }

    /** The words of all that spares the copy in a scan. */
    String whySpared() {
        Group group = scan().groups().get(0);
        return group.spared(group.member(copy)).stream().map(Spared::detail).collect(Collectors.joining("; "));
    }
}
