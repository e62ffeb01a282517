package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.model.CleanupSummary;
import app.reprise.store.user.Journal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A folder that is renamed, with an empty one left in its place, stands for a drive that has gone. */
class VanishingDriveTest extends CollectionFixture {
    private Path drive;
    private Path away;

    @BeforeEach
    void nameTheDrive() {
        drive = collection.music.resolve("drive");
        away = collection.home.resolve("away");
    }

    @Test
    void aPlaylistThatWasOutOfReachIsNamedAndRepairedLater() throws IOException {
        Path list = collection.write("drive/lists/party.m3u", "../../copy.mp3\n");
        Plan plan = collection.plan(new Action.Trash(), collection.pair("copy.mp3", "song.flac"));
        Outcome outcome = collection.cleaner().run(plan, (done, total) -> {
            if (done == total) {
                unplug();
            }
        });

        assertThat(outcome.isComplete()).isFalse();
        assertThat(collection.cleaner().history()).singleElement().satisfies(cleanup -> {
            assertThat(cleanup.status()).isEqualTo(CleanupSummary.Status.INTERRUPTED);
            assertThat(cleanup.unfinished()).containsExactly(list);
        });

        collection.run(collection.plan(new Action.Trash()));
        assertThat(collection.cleaner().history().get(0).unfinished()).containsExactly(list);

        plugIn();
        collection.run(collection.plan(new Action.Trash()));
        assertThat(list).hasContent("../../song.flac");
        assertThat(collection.cleaner().history())
                .extracting(CleanupSummary::status)
                .containsOnly(CleanupSummary.Status.DONE);
    }

    @Test
    void aPlaylistThatWasDeletedLeavesNothingUnfinished() throws IOException {
        Path list = collection.write("party.m3u", "copy.mp3\n");
        Plan plan = collection.plan(new Action.Trash(), collection.pair("copy.mp3", "song.flac"));
        Files.delete(list);
        assertThat(collection.run(plan).isComplete()).isTrue();
        assertThat(collection.cleaner().history().get(0).status()).isEqualTo(CleanupSummary.Status.DONE);
    }

    @Test
    void undoPutsNothingInThePlaceOfAnAbsentDrive() throws IOException {
        collection.write("drive/other.txt", "");
        Outcome outcome = collection.run(
                collection.plan(new Action.Move(collection.moved), collection.pair("drive/a/copy.mp3", "song.flac")));
        Journal.of(collection.database).addVolume(outcome.id().orElseThrow(), drive);
        unplug();

        assertThat(collection.undo(outcome).failures())
                .singleElement()
                .asString()
                .contains("its drive is not at " + drive);
        assertThat(drive).isEmptyDirectory();

        plugIn();
        assertThat(collection.undo(outcome).restored()).containsExactly(drive.resolve("a/copy.mp3"));
    }

    private void unplug() {
        try {
            Files.move(drive, away);
            Files.createDirectory(drive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void plugIn() throws IOException {
        Files.delete(drive);
        Files.move(away, drive);
    }
}
