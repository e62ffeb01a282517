package app.reprise.report;

import app.reprise.model.SkippedFile;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The report for spreadsheets: one row a file. Rows that belong together have the same number. */
final class CsvReport {
    /** Without it, Excel reads the file in the system's legacy code page. */
    static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final List<String> HEADER = List.of(
            "section",
            "group",
            "kind",
            "role",
            "path",
            "title",
            "artist",
            "album",
            "codec",
            "bitrate",
            "seconds",
            "bytes",
            "similarity",
            "note");
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

    private static final Pattern TERMINAL_CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

    private final Writer out;
    private final CSVPrinter csv;
    private int number;

    CsvReport(Writer out) throws IOException {
        this.out = out;
        this.csv = new CSVPrinter(out, CSVFormat.EXCEL);
    }

    void write(ScanResult result) throws IOException {
        out.write(BYTE_ORDER_MARK);
        csv.printRecord(HEADER);
        for (Group group : result.groups()) {
            group(group);
        }
        for (AlbumMatch match : result.albums()) {
            number++;
            album(match.first(), "whole", Captions.albums(match));
            album(match.second(), match.twoRips() ? "second-rip" : "whole", "");
        }
        for (Relation relation : result.related()) {
            number++;
            Verdict verdict = relation.verdict();
            Object similarity = Decimals.ratio(verdict.similarity());
            file("related", verdict.kind().label(), "a", relation.a(), similarity, Captions.relation(relation));
            file("related", verdict.kind().label(), "b", relation.b(), similarity, "");
        }
        for (List<Track> tracks : result.sameTags()) {
            number++;
            for (Track track : tracks) {
                file("same-tags", "", "", track, "", "");
            }
        }
        for (SkippedFile skipped : result.skipped()) {
            remark("skipped", PathText.of(skipped.path()), skipped.reason());
        }
        if (result.quick()) {
            remark("note", "", Captions.QUICK_SCAN);
        }
    }

    private void group(Group group) throws IOException {
        number++;
        for (GroupMember member : group.members()) {
            CopyRole role = group.roleOf(member);
            String reason = role == CopyRole.KEEP ? group.reason().words() : Captions.whySpared(group, member);
            file(
                    "duplicates",
                    group.kind().label(),
                    role.label(),
                    member.track(),
                    Decimals.ratio(member.similarity()),
                    reason);
        }
    }

    private void file(String section, String kind, String role, Track track, Object similarity, String note)
            throws IOException {
        Tags tags = track.tags();
        AudioProperties audio = track.audio();
        String notes = Stream.of(note, Captions.warnings(track))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        csv.printRecord(
                section,
                number,
                kind,
                role,
                text(PathText.of(track.path())),
                text(tags.title()),
                text(tags.artist()),
                text(tags.album()),
                audio.codec(),
                audio.bitrate(),
                Decimals.seconds(audio.seconds()),
                track.bytes(),
                similarity,
                text(notes));
    }

    private void album(AlbumMatch.Part album, String role, String note) throws IOException {
        print(Map.of(
                "section",
                "albums",
                "group",
                String.valueOf(number),
                "role",
                role,
                "path",
                text(PathText.of(album.folder())),
                "note",
                note));
    }

    private void remark(String section, String path, String note) throws IOException {
        print(Map.of("section", section, "path", text(path), "note", text(note)));
    }

    private void print(Map<String, String> cells) throws IOException {
        csv.printRecord(HEADER.stream().map(column -> cells.getOrDefault(column, "")));
    }

    /** A leading apostrophe stops a spreadsheet from running the cell as a formula. */
    static String text(String cell) {
        String shown = TERMINAL_CONTROL.matcher(cell).replaceAll("\uFFFD");
        return FORMULA.matcher(shown).lookingAt() ? "'" + shown : shown;
    }
}
