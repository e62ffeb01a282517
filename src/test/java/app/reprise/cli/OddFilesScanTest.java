package app.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.Main;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Music;
import app.reprise.testing.OddNames;
import app.reprise.testing.Oddity;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that people really have, from the command line to the report. */
class OddFilesScanTest {
    private static final Song SONG = new Song(Music.song(11, 10));

    @TempDir
    Path music;

    @TempDir
    Path work;

    @Test
    void everyOrdinaryFileJoinsItsCleanTwin() throws IOException {
        List<String> twins = new ArrayList<>(List.of(write("clean.flac", SONG.as("flac"))));
        for (Oddity oddity : Oddity.values()) {
            twins.add(oddity.write(music, SONG).getFileName().toString());
        }
        for (int rate : new int[] {8000, 384_000}) {
            twins.add(write(rate + ".wav", SONG.as("wav", TestAudio.Options.DEFAULT.rate(rate))));
        }
        float[][] surround = IntStream.range(0, 8)
                .mapToObj(channel -> SONG.samples()[channel % 2])
                .toArray(float[][]::new);
        write("surround.flac", new Song(surround).as("flac"));
        // Half of each is in mono or lacks treble, which makes it another version.
        List<String> versions = List.of("surround.flac", "mp3_changing_channels.mp3", "chained_opus.opus");
        twins.removeAll(versions);
        write("other.mp3", new Song(Music.song(12, 10)).as("mp3"));

        JsonNode report = scan();

        assertThat(report.get("skipped")).isEmpty();
        assertThat(names(report.at("/groups/0/files"))).containsExactlyInAnyOrderElementsOf(twins);
        assertThat(report.get("related").toString() + report.at("/groups/1")).contains(versions);
        assertThat(report.findValuesAsText("damaged")).containsOnly("false");
    }

    @Test
    void aVideoIsGroupedButOnlyItsExactCopyIsRemoved() throws IOException {
        byte[] video = SONG.as("mkv", TestAudio.Options.DEFAULT.codec("flac").withVideo());
        write("clip.mkv", video);
        write("clip again.mkv", video);
        assertThat(scan().at("/stats/reclaimableBytes").asInt()).isEqualTo(video.length);

        write("song.mp3", SONG.as("mp3"));
        JsonNode report = scan();

        assertThat(names(report.at("/groups/0/files"))).hasSize(3).startsWith("song.mp3");
        assertThat(report.findValuesAsText("video")).containsExactly("false", "true", "true");
        assertThat(report.at("/stats/reclaimableBytes").asInt()).isZero();
    }

    @Test
    void brokenFilesAreListedWithTheirCauses() throws IOException {
        write("song.mp3", SONG.as("mp3"));
        write("empty.mp3", new byte[0]);
        write("page.mp3", Raw.bytes("<html><body>Not found</body></html>"));
        write("cut.m4a", Arrays.copyOf(SONG.as("m4a"), 50_000));
        write("script.mp3", Raw.bytes("ffconcat version 1.0\nfile 'song.mp3'\n"));

        JsonNode report = scan();

        assertThat(report.get("groups")).isEmpty();
        assertThat(report.get("skipped"))
                .extracting(OddFilesScanTest::name, file -> file.get("reason").asText())
                .containsExactlyInAnyOrder(
                        tuple("empty.mp3", "the file is empty"),
                        tuple("page.mp3", "a web page, not audio: the download probably failed"),
                        tuple("cut.m4a", "its MP4 index is missing or damaged: the file is probably cut off"),
                        tuple("script.mp3", "a playlist, not audio"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "m4a", "opus"})
    void aDamagedFileLosesToAWorseButSoundCopy(String extension) throws IOException {
        byte[] better = SONG.as(extension);
        write("damaged." + extension, Raw.overwrite(better, better.length / 2, Raw.junk(2000)));
        write("sound.mp3", SONG.as("mp3", TestAudio.Options.DEFAULT.bitrate(96_000)));

        JsonNode group = scan().at("/groups/0");

        assertThat(names(group.path("files"))).containsExactly("sound.mp3", "damaged." + extension);
        assertThat(group.findValuesAsText("damaged")).containsExactly("false", "true");
    }

    /** The locale is fixed when a JVM starts, so this takes one of its own. */
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can a name be any bytes")
    void oddNamesAreScannedAndRememberedInTheCLocale() throws Exception {
        Song brief = new Song(Music.song(13, 1));
        List<String> titles = new ArrayList<>();
        for (String name : OddNames.ESCAPED) {
            String title = "Title " + titles.size();
            OddNames.write(music, name + ".flac", brief.as("flac", TestAudio.Options.DEFAULT.tag("title", title)));
            titles.add(title);
        }
        ProcessBuilder child = ChildJvm.of(Main.class, List.of(), arguments())
                .redirectError(work.resolve("errors").toFile());
        child.environment().put("LC_ALL", "C");

        JsonNode report =
                new ObjectMapper().readTree(child.start().getInputStream().readAllBytes());

        assertThat(report.at("/groups/0/files").findValuesAsText("title")).containsExactlyInAnyOrderElementsOf(titles);
        assertThat(report.toString()).contains("Café.flac");
        assertThat(work.resolve("errors")).content().doesNotContain("jaudiotagger", "Exception", "[flac");
        assertThat(scan().at("/stats/cached").asInt()).isEqualTo(titles.size());
    }

    private String write(String name, byte[] content) throws IOException {
        Files.write(music.resolve(name), content);
        return name;
    }

    private String[] arguments() {
        return new String[] {"scan", "--db", work.resolve("library.db").toString(), "--format", "json", music.toString()
        };
    }

    private JsonNode scan() throws IOException {
        CommandRun run = CommandRun.reprise(arguments());
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    private static List<String> names(JsonNode files) {
        return files.valueStream().map(OddFilesScanTest::name).toList();
    }

    private static String name(JsonNode file) {
        return Path.of(file.get("path").asText()).getFileName().toString();
    }
}
