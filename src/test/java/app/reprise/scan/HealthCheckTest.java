package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import app.reprise.cli.CommandRun;
import app.reprise.model.ScanRequest;
import app.reprise.model.health.HealthReport;
import app.reprise.model.health.Problem;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.track.Track;
import app.reprise.support.path.FileNames;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class HealthCheckTest extends EngineFixture {
    private static final float[][] SONG = Edits.scaled(Music.song(1, 12), 0.5);
    private static final TestAudio.Options OPTIONS = TestAudio.Options.DEFAULT;

    @Test
    void honestFilesHaveNoProblem() {
        write("plain.flac", SONG);
        write("deep.flac", SONG, OPTIONS.depth(24));
        write("dull.wav", Edits.dull(SONG));
        write("mono.wav", new float[][] {SONG[0]});
        write("lossy.mp3", SONG, OPTIONS.bitrate(320_000));
        write("pause.wav", Edits.join(SONG, Edits.silence(2), SONG));
        write("silence.wav", Edits.silence(3));

        HealthReport report = check();

        assertThat(report.files())
                .hasSize(7)
                .allSatisfy(file -> assertThat(file.health().proven())
                        .as("%s", file.track().path())
                        .isEmpty());
    }

    @Test
    void aLossySourceIsNamedThoughTrimmedAndTurnedDown() throws IOException {
        write("from mp3.flac", Edits.scaled(Edits.part(through("mp3", 320_000), 0.37, 12), 0.7));
        write("from aac.flac", Edits.scaled(Edits.part(through("m4a", 192_000), 0.37, 12), 0.7));

        assertThat(check().files())
                .flatMap(file -> file.health().proven())
                .extracting(Problem::kind, Problem::codec)
                .containsExactly(
                        tuple(Problem.Kind.LOSSY_SOURCE, LossyCodec.AAC),
                        tuple(Problem.Kind.LOSSY_SOURCE, LossyCodec.MP3));
    }

    @Test
    void eachKindIsFound() throws IOException {
        float[][] ofCd = TestAudio.read(TestAudio.write(folder.resolve("cd.wav"), SONG, Music.RATE), Music.RATE);
        write("clipped.wav", Edits.mapped(SONG, sample -> Math.max(-0.9, Math.min(0.9, 8 * sample))));
        write("dropouts.wav", Edits.muted(Edits.plus(SONG, Edits.hiss(12, 0.2), 1), 5.2, 0.03));
        write("mono-as-stereo.wav", new float[][] {SONG[0], SONG[0]});
        Files.write(music.resolve("padded-depth.flac"), TestAudio.encode("flac", ofCd, Music.RATE, OPTIONS.depth(24)));
        write("re-encoded.mp3", through("mp3", 96_000), OPTIONS.bitrate(320_000));
        write("upsampled.flac", SONG, OPTIONS.rate(96_000).depth(24));

        assertThat(check().files())
                .hasSize(6)
                .allSatisfy(file -> assertThat(file.health().proven())
                        .map(problem -> problem.kind().label())
                        .containsExactly(FileNames.stem(file.track().path())));
    }

    @Test
    void damageIsPlacedAndAWrongMd5IsDamage() throws IOException {
        byte[] flac = TestAudio.encode("flac", SONG, Music.RATE, OPTIONS);
        byte[] holed = flac.clone();
        Arrays.fill(holed, flac.length / 2, flac.length / 2 + 500, (byte) 0);
        Files.write(music.resolve("holed.flac"), holed);
        // The MD5 ends the first block.
        flac[41] ^= 1;
        Files.write(music.resolve("wrong.flac"), flac);

        List<Problem> problems = check().files().stream()
                .flatMap(file -> file.health().proven().stream())
                .toList();

        assertThat(problems).map(Problem::reason).containsExactly(Problem.Reason.LOST_SOUND, Problem.Reason.WRONG_MD5);
        assertThat(problems.get(0).places().get(0).start()).isCloseTo(6, within(0.5));
    }

    @Test
    void aScanChecksWhatItDecodesNamesASoundCopyAndMarksNothingForHealth() {
        float[][] song = Edits.plus(Edits.scaled(Music.song(2, 27), 0.5), Edits.hiss(27, 0.1), 1);
        Path sound = write("sound.wav", song);
        Path bad = write("bad.wav", Edits.muted(song, 9, 0.012));
        float[] alone = Music.song(3, 27)[0];
        Path lone = write("lone.wav", new float[][] {alone, alone});

        ScanResult result = scan();

        assertThat(engine.lastHealth().withProblems())
                .extracting(
                        file -> file.track().path(),
                        file -> file.soundCopy() == null
                                ? null
                                : file.soundCopy().path())
                .containsExactly(tuple(bad, sound), tuple(lone, null));
        assertThat(result.groups()).flatMap(Group::tracks).map(Track::path).doesNotContain(lone);
    }

    @Test
    void theCommandReportsInEachFormatAndKeepsNamesAsText() throws IOException {
        write("=a&b.wav", new float[][] {SONG[0], SONG[0]});
        write("fine.wav", SONG);
        Files.writeString(music.resolve("text.mp3"), "no sound");

        JsonNode json = new ObjectMapper().readTree(command("json"));

        assertThat(json.at("/files/0/problems/0/kind").asText()).isEqualTo("mono-as-stereo");
        assertThat(json.at("/files/1/problems")).isEmpty();
        assertThat(json.at("/albums/0/problems/mono-as-stereo").asInt()).isOne();
        assertThat(json.at("/skipped/0/path").asText()).endsWith("text.mp3");
        assertThat(command("text")).contains("mono-as-stereo: its two channels", "Checked 2 files: 1 with problems.");
        assertThat(command("csv")).contains("=a&b.wav,mono-as-stereo,");
        assertThat(command("html")).contains("=a&amp;b.wav");
    }

    private String command(String format) {
        CommandRun run = CommandRun.reprise(
                "check",
                music.toString(),
                "--format",
                format,
                "--db",
                engine.databaseFile().toString());
        assertThat(run.status()).isZero();
        return run.out();
    }

    private float[][] through(String extension, int bitrate) throws IOException {
        return TestAudio.read(
                TestAudio.write(folder.resolve("lossy." + extension), SONG, Music.RATE, OPTIONS.bitrate(bitrate)),
                Music.RATE);
    }

    private HealthReport check() {
        return engine.check(ScanRequest.of(List.of(music)), progress -> {});
    }
}
