package app.reprise.collection.relink;

import static app.reprise.testing.PlayerFiles.sql;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.testing.Music;
import app.reprise.testing.PlayerFiles;
import app.reprise.testing.PlayerFiles.Entry;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class MixxxCuesTest extends RelinkFixture {
    /** The encoder's delay and the decoder's, which Mixxx 2.3 was measured to keep, in its samples. */
    private static final int LEAD = 2 * 1105;

    private static final String CUE = "INSERT INTO cues(track_id, type, position) VALUES (%d, 1, %d);";

    @Test
    void cuesAndTheGridMoveAndSoDoesOneThatWasSetSince() throws IOException {
        Path database = library(PlayerFiles.MIXXX, new Entry(copy, 0, 0));
        sql(
                database,
                CUE.formatted(1, 100_000)
                        + "UPDATE library SET beats_version = 'BeatGrid-2.0', beats = x'0A09090000000000C05E40120308AC09'");
        long id = clean();

        assertThat(positions(database))
                .singleElement()
                .satisfies(moved -> assertThat(moved).isCloseTo(100_000 - LEAD, within(4)));
        // From frame 1196 to about 91.
        assertThat(sql(database, "SELECT hex(beats) FROM library").get(0))
                .matches("0A09090000000000C05E401202085[9A-D]");

        sql(database, CUE.formatted(1, 200_000));
        undo(id);

        assertThat(positions(database).get(0)).isEqualTo(100_000);
        assertThat(positions(database).get(1)).isCloseTo(200_000 + LEAD, within(4));
        assertThat(sql(database, "SELECT hex(beats) FROM library")).containsExactly("0A09090000000000C05E40120308AC09");
    }

    @Test
    void aRepairUnderTheSameNameLeavesTheCuesWhereTheyAre() throws IOException {
        Files.delete(heir);
        byte[] whole = TestAudio.encode("mp3", Music.song(5, 60), Music.RATE, TestAudio.Options.DEFAULT);
        file("Downloads/whole.mp3", whole);
        Files.write(copy, Arrays.copyOf(whole, whole.length / 2));
        Path database = library(PlayerFiles.MIXXX, new Entry(copy, 3, 0));
        sql(database, CUE.formatted(1, 100_000));

        long id = clean();

        assertThat(positions(database))
                .singleElement()
                .satisfies(kept -> assertThat(kept).isCloseTo(100_000, within(4)));
        assertThat(sql(database, "SELECT filesize FROM track_locations")).containsExactly(String.valueOf(whole.length));
        undo(id);
        assertThat(sql(database, "SELECT filesize, position FROM track_locations, cues"))
                .containsExactly("null|100000");
    }

    @Test
    void theSameCuesInBothAreOneSet() throws IOException {
        Path database = library(PlayerFiles.MIXXX, new Entry(copy, 0, 0), new Entry(heir, 0, 0));
        sql(database, CUE.formatted(1, 100_000) + CUE.formatted(2, 100_000 - LEAD));
        clean();
        assertThat(positions(database)).containsExactly(100_000 - LEAD);
    }

    @Test
    void otherCuesKeepTheCopy() throws IOException {
        sql(
                library(PlayerFiles.MIXXX, new Entry(copy, 0, 0), new Entry(heir, 0, 0)),
                CUE.formatted(1, 100_000) + CUE.formatted(2, 100_000));
        assertThat(whySpared()).contains("other cue points");
    }

    @Test
    void cuesOfAFormatThatBuildsDecodeDifferentlyKeepTheCopy() throws IOException {
        Files.delete(copy);
        copy = song(1, "b.m4a");
        sql(library(PlayerFiles.MIXXX, new Entry(copy, 0, 0)), CUE.formatted(1, 100_000));
        assertThat(whySpared()).contains("within 2 ms");
    }

    @Test
    void eachBeatOfAMapMovesAlsoBeforeTheStart() {
        byte[] map = HexFormat.of().parseHex("0a0408641001" + "0a0308c801");
        Timing earlier = new Timing(1, -150, true);

        byte[] moved = BeatGrids.moved("BeatMap-1.0", map, earlier).orElseThrow();

        assertThat(HexFormat.of().formatHex(moved)).isEqualTo("0a0d08ceffffffffffffffff011001" + "0a020832");
        assertThat(BeatGrids.moved("BeatMap-1.0", moved, earlier.reversed()).orElseThrow())
                .isEqualTo(map);
        assertThat(BeatGrids.moved("BeatGrid-1.0", map, earlier)).isEmpty();
    }

    private static List<Integer> positions(Path database) throws IOException {
        return sql(database, "SELECT position FROM cues ORDER BY id").stream()
                .map(Integer::valueOf)
                .toList();
    }
}
