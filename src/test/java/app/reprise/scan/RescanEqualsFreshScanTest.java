package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.report.ReportFormat;
import app.reprise.store.cache.FileStore;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.Stored;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RescanEqualsFreshScanTest extends EngineFixture {

    private static final float[][] JINGLE = Music.song(1, 16);
    private static final List<byte[]> SOUNDS = sounds();

    /** Ten episodes with one jingle, and a song as it is, under other tags, turned down, edited and in part. */
    private static List<byte[]> sounds() {
        float[][] song = Music.song(2, 40);
        List<byte[]> sounds = new ArrayList<>(IntStream.range(0, 10)
                .mapToObj(episode -> wav(Edits.join(JINGLE, Music.song(100 + episode, 14)), ""))
                .toList());
        sounds.addAll(List.of(
                wav(song, ""),
                wav(song, "Song"),
                wav(Edits.scaled(song, 0.4), ""),
                wav(Edits.muted(song, 30, 0.5), ""),
                wav(Edits.part(song, 20, 38), "")));
        return sounds;
    }

    private static byte[] wav(float[][] sound, String title) {
        return TestAudio.encode(
                "wav", Edits.thinned(sound), Edits.THINNED_RATE, TestAudio.Options.DEFAULT.tag("title", title));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterRandomEdits(long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> files = new ArrayList<>();
        for (byte[] sound : SOUNDS) {
            files.add(Files.write(freeName(random), sound));
        }
        for (int round = 0; round < 4; round++) {
            scan(new ScanRequest(List.of(music), List.of(), List.of(), List.of(), random.nextBoolean(), false, 2));
            for (int edit = 0; edit < 6; edit++) {
                Path file = files.get(random.nextInt(files.size()));
                switch (random.nextInt(6)) {
                    case 0 -> Files.write(file, SOUNDS.get(random.nextInt(SOUNDS.size())));
                    case 1 -> files.set(files.indexOf(file), Files.move(file, freeName(random)));
                    case 2 -> files.add(Files.copy(file, freeName(random)));
                    default -> Files.delete(files.remove(files.indexOf(file)));
                }
            }
            try (Engine fresh = Engine.open(folder.resolve(round + ".db"), warning -> {})) {
                assertThat(findings(scan()))
                        .isEqualTo(findings(fresh.scan(ScanRequest.of(List.of(music)), progress -> {})));
            }
            assertThat(Stored.files(database)).map(FileStore.Known::path).containsExactlyInAnyOrderElementsOf(files);
        }
    }

    @Test
    void episodesThatAreOutOfSightDoNotMakeAJingleCommon() throws IOException {
        for (int episode = 0; episode < 10; episode++) {
            Files.write(
                    Files.createDirectories(music.resolve(episode < 2 ? "new" : "old"))
                            .resolve(episode + ".wav"),
                    SOUNDS.get(episode));
        }

        assertThat(scan().related()).isEmpty();
        assertThat(scan(ScanRequest.of(List.of(music.resolve("new")))).related())
                .hasSize(1);
    }

    @Test
    void theEmptyFolderOfAnUnpluggedDriveForgetsNothing() throws IOException {
        Files.write(music.resolve("a.wav"), SOUNDS.get(0));
        scan();
        Files.delete(music.resolve("a.wav"));
        scan();

        assertThat(Stored.files(database)).hasSize(1);
    }

    private Path freeName(Random random) throws IOException {
        return Files.createDirectories(music.resolve("folder " + random.nextInt(3)))
                .resolve("take " + Long.toHexString(random.nextLong()) + ".wav");
    }

    /** Without what depends on earlier scans by design: the counts, and the measurements of identical files. */
    private static String findings(ScanResult result) throws IOException {
        StringWriter out = new StringWriter();
        ReportFormat.JSON.write(result, out);
        return out.toString().replaceAll("\\s*\"(finished|decoded|cached|bandwidthHz|suspicion)\".*", "");
    }
}
