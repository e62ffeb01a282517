package app.reprise.report;

import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Relation;
import app.reprise.model.result.RelationSet;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The report  as one page. */
final class HtmlReport {
    private final HtmlPage page;

    HtmlReport(Writer out) {
        page = new HtmlPage(out);
    }

    void write(ScanResult result) throws IOException {
        page.open("duplicate audio");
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
        heading("Albums", Captions.albums(result), "These hold the same recordings, wholly or partly.");
        for (List<String> pair : Captions.albums(result)) {
            page.print(
                    "<p class=\"skipped\">%s<br/>%s<br/><span class=\"note\">%s</span></p>",
                    pair.get(0), pair.get(1), pair.get(2));
        }
        heading("Related", result.relatedBesideImages(), Captions.RELATED);
        for (RelationSet set : RelationSet.of(result.relatedBesideImages())) {
            related(set);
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
            page.print(
                    "<p class=\"skipped\">%s <span class=\"warning\">%s</span></p>",
                    PathText.of(skipped.path()), skipped.reason());
        }
        page.close();
    }

    private void related(RelationSet set) throws IOException {
        if (!set.isOnePair()) {
            page.print("<details><summary>%s</summary>", Captions.relatives(set));
        }
        for (Relation relation : set.relations()) {
            openCard(
                    Captions.title(relation.b()),
                    Words.kind(relation.verdict().kind()),
                    Captions.relation(relation) + ".");
            row("A", relation.a());
            row("B", relation.b());
            closeCard();
        }
        if (!set.isOnePair()) {
            page.print("</details>");
        }
    }

    private void summary(ScanResult result) throws IOException {
        page.print("<h1>Duplicate audio</h1>");
        page.print(
                "<p class=\"note\">Reprise scanned %s on %s.</p>",
                result.roots().stream().map(PathText::of).collect(Collectors.joining(", ")),
                Words.time(result.finished()));
        page.print("<p class=\"finding\">%s</p>", Captions.finding(result));
        if (result.quick()) {
            page.print("<p class=\"warning\">%s</p>", Captions.QUICK_SCAN);
        }
        page.print("<nav>");
        tile("Duplicates", result.groups());
        tile("Albums", Captions.albums(result));
        tile("Related", RelationSet.of(result.relatedBesideImages()));
        tile("Same tags", result.sameTags());
        tile("Skipped", result.skipped());
        page.print("</nav>");
    }

    private void tile(String section, List<?> entries) throws IOException {
        if (!entries.isEmpty()) {
            page.print("<a href=\"#%s\"><b>%s</b> %s</a>", anchor(section), String.valueOf(entries.size()), section);
        }
    }

    private void heading(String section, List<?> entries, String note) throws IOException {
        if (!entries.isEmpty()) {
            page.print("<h2 id=\"%s\">%s</h2><p class=\"note\">%s</p>", anchor(section), section, note);
        }
    }

    private static String anchor(String section) {
        return section.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private void openCard(String title, String badge, String note) throws IOException {
        page.print(
                "<article><header><h3>%s</h3><span class=\"badge\">%s</span><span class=\"note\">%s</span></header><table>",
                title, badge, note);
    }

    private void closeCard() throws IOException {
        page.print("</table></article>");
    }

    private void row(String role, Track track) throws IOException {
        row(role, track, "");
    }

    private void row(String role, Track track, String note) throws IOException {
        page.print(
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
}
