package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.trash.MacTrash;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.SkippedFile;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.PathNormalization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OnMacTest extends OtherSystemFixture {
    private boolean diesAfterTrashing;

    @Override
    Configuration configuration() {
        return Configuration.osX().toBuilder()
                .setAttributeViews("basic", "owner", "posix", "unix")
                .setNameCanonicalNormalization(PathNormalization.NFD, PathNormalization.CASE_FOLD_ASCII)
                .build();
    }

    @Override
    String musicFolder() {
        return "/Users/me/Music";
    }

    /** As the system does, it picks a name of its own. */
    @Override
    Trash trash() throws IOException {
        Path folder = Files.createDirectories(music.resolveSibling(".Trash"));
        return new MacTrash(music.getParent(), file -> {
            Path place = Files.move(file, folder.resolve("10.15.42 " + file.getFileName()));
            if (diesAfterTrashing) {
                throw new IllegalStateException("killed");
            }
            return place;
        });
    }

    @Test
    void theJournalLearnsWhereTheSystemPutAFile() throws IOException {
        song("a.wav");
        song("a (1).wav");

        long id = clean(cleaner(Disk.local()), new Action.Trash()).id().orElseThrow();

        Change change =
                engine.journal().entry(engine.journal().standing(id).get(0)).change();
        assertThat(((Change.Moved) change).target()).hasToString("/Users/me/.Trash/10.15.42 a (1).wav");
    }

    @Test
    void aFileWhosePlaceWasNeverLearntIsFoundByItsBytes() throws IOException {
        song("a.wav");
        Path copy = song("a (1).wav");
        diesAfterTrashing = true;
        Cleaner cleaner = cleaner(Disk.local());
        assertThatThrownBy(() -> clean(cleaner, new Action.Trash())).hasMessageContaining("killed");

        assertThat(cleaner.undo(cleaner.history().get(0).id()).restored()).containsExactly(copy);
        assertThat(copy).exists();
    }

    @Test
    void anOlderICloudPlaceholderIsReported() throws IOException {
        Path stub = Files.writeString(music.resolve(".a.mp3.icloud"), "bplist");
        Files.writeString(music.resolve(".notes.pdf.icloud"), "bplist");

        assertThat(scan().skipped()).containsExactly(new SkippedFile(stub, Failure.IN_THE_CLOUD.with()));
    }
}
