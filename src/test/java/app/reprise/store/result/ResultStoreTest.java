package app.reprise.store.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.store.sqlite.Database;
import app.reprise.support.DatabaseException;
import app.reprise.testing.Models;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultStoreTest {
    private Database database;
    private ResultStore store;

    @BeforeEach
    void open(@TempDir Path folder) {
        database = Database.open(folder.resolve("db"), warning -> {});
        store = new ResultStore(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aLargeResultComesBackWholeThoughItsTextsArePooled() {
        ScanResult result = withGroups(3000);
        store.save(result, List.of());
        assertThat(store.load().orElseThrow().groups()).isEqualTo(result.groups());
    }

    @Test
    void aLostPieceIsNoticed() {
        store.save(withGroups(3000), List.of());
        database.write(sql -> sql.update("DELETE FROM last_scan WHERE rowid = 2"));
        assertThatThrownBy(store::load)
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("is damaged. Scan again");
    }

    @Test
    void theFirstPageHoldsWhatFreesTheMostAndIsStillThere() {
        store.save(withGroups(3000), List.of());
        store.setGone(Models.path("2999.mp3"), true);
        assertThat(store.loadFirstPage().orElseThrow().groups())
                .extracting(Group::reclaimableBytes)
                .hasSize(99)
                .startsWith(2998L, 2997L);
    }

    @Test
    void aSmallResultLeavesNoFirstPageOfAnEarlierOne() {
        store.save(withGroups(3000), List.of());
        store.save(withGroups(3), List.of());
        assertThat(store.loadFirstPage()).isEmpty();
    }

    private static ScanResult withGroups(int count) {
        return Models.result(IntStream.range(0, count)
                .mapToObj(i -> Models.group(
                        Models.track(i + ".flac", 9, "Été " + i),
                        Models.track(i + ".mp3", i, i % 3 == 0 ? "" : "Été " + i / 2)))
                .toArray(Group[]::new));
    }
}
