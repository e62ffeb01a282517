package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.support.Failure;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A {@link RandomAccessFile} holds a file as most players do: others may read it, but not move or replace it. */
@EnabledOnOs(value = OS.WINDOWS, disabledReason = "elsewhere an open file can be moved and replaced")
class OpenFilesTest extends CollectionFixture {
    private static final String CAUSE = "it is open in another program";

    @ParameterizedTest
    @ValueSource(strings = {"trash", "move", "hardlink"})
    void anOpenCopyStaysUntilItIsClosed(String action) throws IOException {
        Path copy = collection.write("copy.mp3", "song");
        Plan plan = collection.plan(
                collection.action(action), TestCollection.removal(copy, collection.write("song.mp3", "song")));
        Map<Path, String> before = collection.snapshot();

        try (RandomAccessFile player = hold(copy)) {
            assertThat(collection.run(plan).refused())
                    .extracting(RefusedRemoval::cause)
                    .containsExactly(CAUSE);
        }

        Map<Path, String> after = collection.snapshot();
        after.remove(collection.moved);
        assertThat(after).isEqualTo(before);
        assertThat(collection.run(plan).isComplete()).isTrue();
    }

    @Test
    void anOpenPlaylistSparesTheCopiesThatItNames() throws IOException {
        Removal removal = collection.pair("a.mp3", "a.flac");

        try (RandomAccessFile player = hold(collection.write("list.m3u", "a.mp3\n"))) {
            Plan plan = collection.plan(new Action.Trash(), removal);

            assertThat(plan.steps()).isEmpty();
            assertThat(plan.refused().get(0).cause()).contains("list.m3u", CAUSE);
        }
    }

    @Test
    void undoNamesAnOpenPlaylistAndRestoresItOnceItIsClosed() throws IOException {
        Path playlist = collection.write("list.m3u", "a.mp3\n");
        Outcome outcome = collection.run(collection.plan(new Action.Trash(), collection.pair("a.mp3", "a.flac")));

        try (RandomAccessFile player = hold(playlist)) {
            assertThat(collection.undo(outcome).failures())
                    .containsExactly(new Notice(playlist, Failure.HELD_OPEN.with()));
        }

        assertThat(collection.undo(outcome).failures()).isEmpty();
        assertThat(playlist).hasContent("a.mp3\n");
    }

    private static RandomAccessFile hold(Path file) throws IOException {
        return new RandomAccessFile(file.toFile(), "r");
    }
}
