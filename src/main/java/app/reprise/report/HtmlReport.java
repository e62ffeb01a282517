package app.reprise.report;

import app.reprise.model.AlbumMatch;
import app.reprise.model.Group;
import app.reprise.model.GroupMember;
import app.reprise.model.Relation;
import app.reprise.model.ScanResult;
import app.reprise.model.SkippedFile;
import app.reprise.model.Track;
import app.reprise.support.PathText;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report as one page that needs no other file and runs no script. */
final class HtmlReport {
    private final Writer out;

    HtmlReport(Writer out) {
        this.out = out;
    }

    void write(ScanResult result) throws IOException {
        head();
        summary(result);
        heading(
                "Duplicates",
                result.groups(),
                "Nothing goes with a file that is called a copy. One that is spared has its reason beside it.");
        for (Group group : result.groups()) {
            openCard(
                    Captions.title(group.keep()),
                    Words.kind(group.kind()),
                    "Kept: " + group.reason().words() + ". Frees " + Words.size(group.reclaimableBytes()) + ".");
            for (GroupMember member : group.members()) {
                row(group.roleOf(member).label(), member.track(), Captions.whySpared(group, member));
            }
            closeCard();
        }
        heading("Albums", result.albums(), "These hold the same recordings, wholly or partly.");
        for (AlbumMatch match : result.albums()) {
            print(
                    "<p class=\"skipped\">%s<br/>%s<br/><span class=\"note\">%s</span></p>",
                    PathText.of(match.first().folder()),
                    PathText.of(match.second().folder()),
                    Captions.albums(match));
        }
        heading("Related", result.related(), Captions.RELATED);
        for (Relation relation : result.related()) {
            openCard(
                    Captions.title(relation.b()),
                    Words.kind(relation.verdict().kind()),
                    Captions.relation(relation) + ".");
            row("A", relation.a());
            row("B", relation.b());
            closeCard();
        }
        heading("Same tags", result.sameTags(), Captions.SAME_TAGS);
        for (List<Track> tracks : result.sameTags()) {
            openCard(Captions.title(tracks.get(0)), "different audio", "");
            for (Track track : tracks) {
                row("", track);
            }
            closeCard();
        }
        heading("Skipped", result.skipped(), "These could not be read.");
        for (SkippedFile skipped : result.skipped()) {
            print(
                    "<p class=\"skipped\">%s <span class=\"warning\">%s</span></p>",
                    PathText.of(skipped.path()), skipped.reason());
        }
        print("</main></body></html>");
    }

    private void head() throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en"><head>
                <meta charset="utf-8"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>Reprise: duplicate audio</title>
                <style>
                """);
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            out.write(new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        print("</style></head><body><main>");
    }

    private void summary(ScanResult result) throws IOException {
        print("<h1>Duplicate audio</h1>");
        print(
                "<p class=\"note\">Reprise scanned %s on %s.</p>",
                result.roots().stream().map(PathText::of).collect(Collectors.joining(", ")),
                Words.time(result.finished()));
        print("<p class=\"finding\">%s</p>", Captions.finding(result));
        if (result.quick()) {
            print("<p class=\"warning\">%s</p>", Captions.QUICK_SCAN);
        }
        print("<nav>");
        tile("Duplicates", result.groups());
        tile("Albums", result.albums());
        tile("Related", result.related());
        tile("Same tags", result.sameTags());
        tile("Skipped", result.skipped());
        print("</nav>");
    }

    private void tile(String section, List<?> entries) throws IOException {
        if (!entries.isEmpty()) {
            print("<a href=\"#%s\"><b>%s</b> %s</a>", anchor(section), String.valueOf(entries.size()), section);
        }
    }

    private void heading(String section, List<?> entries, String note) throws IOException {
        if (!entries.isEmpty()) {
            print("<h2 id=\"%s\">%s</h2><p class=\"note\">%s</p>", anchor(section), section, note);
        }
    }

    private static String anchor(String section) {
        return section.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private void openCard(String title, String badge, String note) throws IOException {
        print(
                "<article><header><h3>%s</h3><span class=\"badge\">%s</span><span class=\"note\">%s</span></header><table>",
                title, badge, note);
    }

    private void closeCard() throws IOException {
        print("</table></article>");
    }

    private void row(String role, Track track) throws IOException {
        row(role, track, "");
    }

    private void row(String role, Track track, String note) throws IOException {
        print(
                "<tr class=\"%1$s\"><th scope=\"row\">%1$s</th><td>%2$s <span class=\"warning\">%3$s</span> <span class=\"note\">%7$s</span></td>"
                        + "<td class=\"format\">%4$s</td><td class=\"number\">%5$s</td><td class=\"number\">%6$s</td></tr>",
                role,
                PathText.of(track.path()),
                Captions.warnings(track),
                Words.format(track.audio()),
                Words.duration(track.audio().seconds()),
                Words.size(track.bytes()),
                note);
    }

    /** Every value reaches the page through here, and so is escaped. */
    private void print(String markup, String... values) throws IOException {
        out.write(markup.formatted(Stream.of(values).map(HtmlReport::escape).toArray()));
        out.write('\n');
    }

    private static String escape(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
