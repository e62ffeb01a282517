package app.reprise.store.cache;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Tags;
import app.reprise.store.sqlite.Database;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentStoreTest {
    @Test
    void fingerprintsMadeWithOtherSettingsAreNeverOffered(@TempDir Path folder) {
        ContentHash hash = new ContentHash("ab");
        try (Database database = Database.open(folder.resolve("db"), warning -> {})) {
            ContentStore contents = new ContentStore(database);
            Content stored = contents.add(
                            hash,
                            new AudioProperties("mp3", false, 44_100, 2, 0, 1, 1, false, false),
                            Tags.NONE,
                            TrackFingerprint.ofItems(new int[] {1, -2}),
                            Matchability.VARIED)
                    .content();
            assertThat(contents.fingerprint(stored.id()).items()).containsExactly(1, -2);
            database.write(sql -> sql.update("UPDATE content SET fingerprint_settings = 'other'"));
            assertThat(contents.find(hash)).isEmpty();
            assertThat(new PrintStore(database).entries()).isEmpty();
        }
    }
}
