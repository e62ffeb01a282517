package app.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Failure;
import app.reprise.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportFormatTest {
    private static final String AWKWARD = "<script>\"東京\", 100%s & \033[2J\n";
    private static final Track FLAC = track(
            "a.flac",
            "=1+1",
            new AudioProperties("flac", true, 44100, 2, 16, 241.2, 900_000, false, false),
            31_000_000);
    private static final Track MP3 = track(
            "a.mp3", AWKWARD, new AudioProperties("mp3", false, 44100, 2, 0, 241.2, 192_000, true, false), 5_800_000);
    private static final Track MIX = track(
            "mix.ogg", "", new AudioProperties("vorbis", false, 44100, 2, 0, 3600, 160_000, false, false), 72_000_000);

    @Test
    void textShowsWhatToKeepAndEndsWithTheFinding() throws IOException {
        assertThat(write(ReportFormat.TEXT, false).lines())
                .containsSequence(
                        "Band - =1+1 (same recording; kept: lossless)",
                        "  keep  FLAC 16-bit 44.1 kHz     4:01   31.0 MB  " + FLAC.path(),
                        "  copy  MP3 192 kb/s             4:01    5.8 MB  " + MP3.path(),
                        "        ! damaged")
                .contains("contains: B lies in A from 5:12 to 9:08", "Band - <script>\"東京\", 100%s & \\u001B[2J\\u000A")
                .endsWith("1 group of duplicates among 5,200 files. Removing 1 extra file would free 5.8 MB.");
    }

    @Test
    void jsonHoldsTheContract() throws IOException {
        JsonNode json = new ObjectMapper().readTree(write(ReportFormat.JSON, false));

        assertThat(json.get("version").intValue()).isEqualTo(1);
        assertThat(json.at("/groups/0/kind").asText()).isEqualTo("same-recording");
        assertThat(json.at("/groups/0/keep").asText()).isEqualTo(FLAC.path().toString());
        assertThat(json.at("/groups/0/files/0/seconds").doubleValue()).isEqualTo(241.2);
        assertThat(json.at("/groups/0/files/1/title").asText()).isEqualTo(AWKWARD);
        assertThat(json.at("/groups/0/files/1/similarity").doubleValue()).isEqualTo(0.9877);
        assertThat(json.at("/related/0/a").asText()).isEqualTo(MIX.path().toString());
        assertThat(json.at("/related/0/aStart").doubleValue()).isEqualTo(312.4);
        assertThat(json.at("/sameTags/0/1").asText()).isEqualTo(MIX.path().toString());
        assertThat(json.at("/skipped/0/reason").asText()).isEqualTo("the file is empty");
        assertThat(json.get("stats").toString())
                .isEqualTo(
                        "{\"files\":5200,\"decoded\":14,\"cached\":5185,\"reclaimableBytes\":5800000,\"unopened\":{}}");
    }

    @Test
    void csvPassesNoControlCharacterOnToATerminal() {
        assertThat(CsvReport.text("a\033[2J\007\u009bb\nc")).isEqualTo("a\uFFFD[2J\uFFFD\uFFFDb\nc");
    }

    @Test
    void csvOpensInExcelAndRunsNoFormula() throws IOException {
        String csv = write(ReportFormat.CSV, false);
        List<CSVRecord> rows = CSVFormat.EXCEL
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv.substring(1)))
                .getRecords();

        assertThat(csv).startsWith("\uFEFFsection,").endsWith("\r\n");
        assertThat(rows).hasSize(7).allMatch(CSVRecord::isConsistent);
        assertThat(rows.get(0).toMap()).containsEntry("title", "'=1+1").containsEntry("role", "keep");
        assertThat(rows.get(1).toMap())
                .containsEntry("title", AWKWARD.replace('\033', '\uFFFD'))
                .containsEntry("note", "damaged");
    }

    @Test
    void htmlIsWellFormedEscapedAndSelfContained() throws Exception {
        String html = write(ReportFormat.HTML, false);
        Document page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(html)));

        assertThat(page.getElementsByTagName("h3").item(2).getTextContent()).contains("<script>\"東京\", 100%s &");
        assertThat(html).doesNotContain("<script", "<link", "src=", "url(");
    }

    @ParameterizedTest
    @CsvSource({
        "TEXT, did not look for excerpts",
        "CSV, did not look for excerpts",
        "HTML, did not look for excerpts",
        "JSON, \"quick\": true"
    })
    void aQuickScanSaysSo(ReportFormat format, String notice) throws IOException {
        assertThat(write(format, true)).contains(notice);
        assertThat(write(format, false)).doesNotContain(notice);
    }

    private static String write(ReportFormat format, boolean quick) throws IOException {
        Group group = new Group(
                List.of(GroupMember.keeper(FLAC), Models.member(MP3, MatchKind.SAME_RECORDING, 0.98765, 0)),
                KeepReason.LOSSLESS);
        Verdict inside = new Verdict(
                MatchKind.CONTAINS, 0.95, List.of(new Passage(312.4, 0, 236)), List.of(), 1, 3364, 0, 0, -20);
        ScanResult result = new ScanResult(
                List.of(Path.of("/m")),
                Instant.EPOCH,
                quick,
                List.of(group),
                List.of(new Relation(MIX, FLAC, inside)),
                List.of(List.of(MP3, MIX)),
                List.of(new SkippedFile(Path.of("/m/b.mp3"), Failure.EMPTY.with())),
                List.of(),
                List.of(),
                new ScanResult.Counts(5200, 14, 5185));
        StringWriter out = new StringWriter();
        format.write(result, out);
        return out.toString();
    }

    private static Track track(String name, String title, AudioProperties audio, long bytes) {
        Tags tags = new Tags(title, "Band", "", "", "", "", "", false);
        return new Track(
                Path.of("/m", name),
                new FileStamp(bytes, 0, 0, ""),
                new Content(1, new ContentHash(name), audio, tags, null),
                false);
    }
}
