package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.decode.PacketSummary;
import app.reprise.audio.io.FileByteSource;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.match.Matchability;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.StandIn;
import app.reprise.quality.measure.Inspector;
import app.reprise.report.JsonLinesReport;
import app.reprise.report.ReportFormat;
import app.reprise.scan.read.DecodedFile;
import app.reprise.store.cache.StoredContent;
import app.reprise.store.index.FingerprintIndex;
import app.reprise.support.work.Progress;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.OggFiles;
import app.reprise.testing.Song;
import app.reprise.testing.Stored;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest extends EngineFixture {

    private static final float[][] SONG = Edits.scaled(Music.song(1, 28), 0.5);
    private static final TestAudio.Options TAGGED =
            TestAudio.Options.DEFAULT.tag("title", "Song").tag("comment", "x".repeat(999));

    @Test
    void equalBytesAreGroupedWithoutDecodingAndCanBeCleaned() throws IOException {
        copy(write("a.mp3", SONG), "b.mp3");

        Group group = quickScan().groups().get(0);

        assertThat(group.kind()).isEqualTo(MatchKind.IDENTICAL);
        assertThat(group.keep().audio().seconds()).isCloseTo(28, within(0.001));
        assertThat(matchabilities()).containsExactly(Matchability.OPENING_ONLY);
        assertThat(StandIn.evidence(
                        engine.verdict(group.keep(), group.removable().get(0))))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "m4a", "ogg", "opus", "wav"})
    void equalPacketsUnderOtherTagsNeedNoDecoding(String extension) throws IOException {
        write("a." + extension, SONG, TAGGED);
        Path plain = write("b." + extension, SONG);

        Group quick = quickScan().groups().get(0);
        assertThat(quick.kind()).isEqualTo(MatchKind.SAME_AUDIO);
        assertThat(matchabilities()).containsOnly(Matchability.OPENING_ONLY);
        assertThat(StandIn.evidence(
                        engine.verdict(quick.keep(), quick.removable().get(0))))
                .isPresent();
        assertThat(engine.compare(quick.keep().path(), plain).kind()).isEqualTo(MatchKind.SAME_AUDIO);

        ScanResult full = scan();
        assertThat(full.counts().decoded()).isOne();
        assertThat(full.groups().get(0).tracks()).allSatisfy(track -> {
            assertThat(track.content().inspection()).isEqualTo(Inspector.inspect(track.path()));
            assertThat(track.audio())
                    .isEqualTo(DecodedFile.of(track.path(), null, null).audio());
            assertThat(track.audio().seconds()).isCloseTo(quick.keep().audio().seconds(), within(0.03));
        });
    }

    @Test
    void otherTrimmingOrGainMakesOtherPackets() throws IOException {
        byte[] mp3 = new Song(SONG).as("mp3");
        byte[] trimmed = mp3.clone();
        trimmed[new String(mp3, StandardCharsets.ISO_8859_1).indexOf("Info") + 143] ^= 0x40;
        byte[] opus = new Song(SONG).as("opus");

        assertThat(digest(trimmed)).isNotEqualTo(digest(mp3));
        assertThat(digest(OggFiles.withOpusGain(opus, -3))).isNotEqualTo(digest(opus));
        assertThat(digest(OggFiles.withOpusGain(opus, 0))).isEqualTo(digest(opus));
    }

    @Test
    void anEditAfterAnEqualOpeningIsNoDuplicate() {
        write("a.wav", SONG);
        write("b.wav", Edits.muted(SONG, 25, 0.5));

        assertThat(quickScan().groups()).isEmpty();
    }

    @Test
    void aQuickScanLosesNoDuplicateToAnAwkwardOpening() {
        List<UnaryOperator<float[][]>> changes = List.of(
                song -> Edits.join(Edits.hiss(40, 0.0004), song),
                song -> Edits.join(Edits.silence(100), song),
                song -> Edits.scaled(song, 0.004),
                song -> Edits.part(song, 1.9, 28));
        for (int i = 0; i < changes.size(); i++) {
            float[][] song = Music.song(10 + i, 28);
            write(i + "/a.wav", song);
            write(i + "/b.wav", changes.get(i).apply(song), TestAudio.Options.DEFAULT.depth(24));
        }

        assertThat(groups(quickScan())).hasSize(changes.size()).isEqualTo(groups(scan()));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CHECKING")
    void aScanStoppedInAnyPhaseEndsLikeOneThatWasNot(Progress.Phase phase) throws IOException {
        writeOneOfEachKind();
        ScanResult atOnce;
        try (Engine other = Engine.open(folder.resolve("other.db"), warning -> {})) {
            atOnce = other.scan(ScanRequest.of(List.of(music)), progress -> {});
        }
        Thread scanner = Thread.currentThread();

        assertThatThrownBy(() -> engine.scan(ScanRequest.of(List.of(music)), progress -> {
                    if (progress.phase() == phase && (progress.done() > 0 || progress.total() == 0)) {
                        scanner.interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        Thread.interrupted();

        assertThat(atOnce.groups()).hasSize(3);
        assertThat(atOnce.related()).hasSize(1);
        assertThat(json(scan())).isEqualTo(json(atOnce));
    }

    @Test
    void aCleanUpCanRunDuringTheDeepPassAndTheResultKnowsOfIt() throws IOException {
        writeOneOfEachKind();
        List<Outcome> outcomes = new ArrayList<>();

        ScanResult result = engine.scan(ScanRequest.of(List.of(music)), new ScanListener() {
            @Override
            public void progressed(Progress progress) {}

            @Override
            public void duplicatesComplete(ScanResult duplicates) {
                if (outcomes.isEmpty()) {
                    Cleaner cleaner = new Cleaner(engine);
                    Plan plan = cleaner.plan(
                            duplicates, Removal.marked(duplicates), new Action.Move(folder.resolve("moved")), false);
                    outcomes.add(cleaner.run(plan, (done, total) -> {}));
                }
            }
        });

        assertThat(outcomes.get(0).done()).hasSize(3);
        assertThat(result.groups()).isEmpty();
        assertThat(result.skipped()).isEmpty();
        assertThat(result.related()).hasSize(1);
        assertThat(engine.lastResult()).contains(result);
    }

    @Test
    void jsonLinesComeInOrderAndEndWithTheGroupsOfTheReport() throws IOException {
        writeOneOfEachKind();
        Files.createFile(music.resolve("empty.mp3"));
        StringWriter out = new StringWriter();
        JsonLinesReport report = new JsonLinesReport(out);

        report.duplicatesComplete(quickScan());
        ScanResult result = scan();
        report.finish(result);

        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toString())
                .readAll();
        assertThat(out.toString().lines()).hasSameSizeAs(lines);
        assertThat(lines)
                .map(line -> line.get("type").asText())
                .containsExactly("group", "group", "group", "duplicates-complete", "related", "skipped", "stats");
        assertThat(lines.subList(0, 3))
                .map(line -> Path.of(line.get("keep").asText()))
                .isEqualTo(result.groups().stream()
                        .map(group -> group.keep().path())
                        .toList());
    }

    @Test
    void quickScansOfTwoFoldersAndThenOfBothFindWhatTheyShare() {
        write("one/a.wav", SONG);
        write("two/b.wav", Edits.scaled(SONG, 0.4));
        for (String name : List.of("one", "two")) {
            assertThat(scan(new ScanRequest(
                                    List.of(music.resolve(name)), List.of(), List.of(), List.of(), true, false, 2))
                            .groups())
                    .isEmpty();
        }

        assertThat(groups(quickScan())).containsExactly(List.of("one/a.wav", "two/b.wav"));
    }

    @Test
    void oneDecodingOfANomineeChecksItsHealthToo() {
        write("a.flac", SONG);
        write("b.mp3", SONG);

        quickScan();

        assertThat(engine.lastHealth().files()).hasSize(2);
    }

    @Test
    void aLostIndexIsMadeAgainWithoutDecoding() throws IOException {
        writeOneOfEachKind();
        String before = json(scan());
        Path index = FingerprintIndex.beside(engine.databaseFile());
        Trees.delete(index);

        ScanResult again = scan();

        assertThat(again.counts().decoded()).isZero();
        assertThat(json(again)).isEqualTo(before);
        assertThat(index).isNotEmptyDirectory();
    }

    private void writeOneOfEachKind() throws IOException {
        copy(write("a.wav", SONG), "a copy.wav");
        float[][] second = Music.song(2, 26);
        write("b.wav", second, TAGGED);
        write("b plain.wav", second);
        float[][] third = Music.song(3, 26);
        write("c.wav", third);
        write("c quiet.wav", Edits.scaled(third, 0.4));
        float[][] fourth = Music.song(4, 40);
        write("d.wav", fourth);
        write("d excerpt.wav", Edits.part(fourth, 22, 39));
    }

    private static String json(ScanResult result) throws IOException {
        StringWriter out = new StringWriter();
        ReportFormat.JSON.write(result, out);
        return out.toString().replaceAll("\"(finished|decoded|cached)\".*", "");
    }

    private String digest(byte[] content) throws IOException {
        try (FileByteSource bytes = FileByteSource.open(Files.write(folder.resolve("packets"), content))) {
            return PacketSummary.of(bytes).orElseThrow().digest();
        }
    }

    private List<Matchability> matchabilities() {
        return Stored.contents(database).stream()
                .map(StoredContent::matchability)
                .toList();
    }

    private ScanResult quickScan() {
        return scan(new ScanRequest(List.of(music), List.of(), List.of(), List.of(), true, false, 2));
    }
}
