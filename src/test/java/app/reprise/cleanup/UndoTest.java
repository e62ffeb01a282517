package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.cleanup.trash.Trash;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UndoTest extends CollectionFixture {
    private Removal removal;
    private Path copy;

    @BeforeEach
    void makeAPair() throws IOException {
        removal = collection.pair("old/a.mp3", "a.flac");
        copy = removal.copy().path();
    }

    @Test
    void aNewerFileIsNeverOverwrittenAndUndoCanBeTriedAgain() throws IOException {
        Outcome outcome = trash(removal);
        Files.writeString(copy, "newer");

        assertThat(collection.undo(outcome).failures().get(0).text()).contains("a newer file");
        assertThat(copy).hasContent("newer");

        Files.delete(copy);
        Files.delete(copy.getParent());
        assertThat(collection.undo(outcome).failures()).isEmpty();
        assertThat(copy).hasContent("lossy a.flac");
    }

    @Test
    void afterAnEmptiedTrashThePlaylistStillPlaysAndTheRestComesBack() throws IOException {
        Path playlist = collection.write("list.m3u", "old/a.mp3\n");
        Removal other = collection.pair("b.mp3", "b.flac");
        Outcome outcome = trash(removal, other);
        emptyTrashOf(copy);

        UndoOutcome undone = collection.undo(outcome);

        assertThat(undone.restored()).containsExactly(other.copy().path());
        assertThat(undone.failures()).hasSize(2).contains(new Notice(copy, Failure.NOT_IN_TRASH.with()));
        assertThat(playlist).hasContent("a.flac\n");
    }

    @Test
    void anotherFileThatGotTheNameInTheTrashStaysThere() throws IOException {
        Outcome first = trash(removal);
        emptyTrashOf(copy);
        Outcome second = trash(collection.pair("other/a.mp3", "a.flac"));

        assertThat(collection.undo(first).failures()).hasSize(1);
        assertThat(collection.undo(second).restored()).containsExactly(collection.music.resolve("other/a.mp3"));
    }

    @Test
    void aCopyThatTheUserFetchedBackCountsAsRestoredAndNothingIsErased() throws IOException {
        Outcome outcome = collection.run(collection.plan(collection.action("move"), removal));
        Files.copy(collection.moved.resolve("old/a.mp3"), copy);

        assertThat(collection.undo(outcome).restored()).containsExactly(copy);
        assertThat(collection.moved.resolve("old/a.mp3")).exists();
    }

    @Test
    void aPlaylistEditedSinceIsKept() throws IOException {
        Path playlist = collection.write("list.m3u", "old/a.mp3\n");
        Outcome outcome = trash(removal);
        Files.writeString(playlist, "new.mp3\n", StandardOpenOption.APPEND);

        assertThat(collection.undo(outcome).failures())
                .containsExactly(new Notice(playlist, Failure.CHANGED_SINCE_CLEANUP.with()));
        assertThat(playlist).hasContent("a.flac\nnew.mp3\n");
    }

    private Outcome trash(Removal... removals) throws IOException {
        return collection.run(collection.plan(new Action.Trash(), removals));
    }

    private void emptyTrashOf(Path file) throws IOException {
        Trash.Slot slot = collection.slotInTrash(file).orElseThrow();
        Files.delete(slot.file());
        Files.delete(slot.receipt().path());
    }
}
