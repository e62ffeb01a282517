package app.reprise.report;

import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.Relation;
import app.reprise.model.result.RelationSet;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The report for a terminal. The summary comes last, where it stays on screen, and paths end their lines. */
final class TextReport {
    private final Writer out;

    TextReport(Writer out) {
        this.out = out;
    }

    void write(ScanResult result) throws IOException {
        heading("Duplicates", result.groups());
        for (Group group : result.groups()) {
            group(group);
        }
        List<List<String>> albums = Captions.albums(result);
        heading("Albums", albums);
        for (List<String> pair : albums) {
            for (String text : List.of(pair.get(2), "  " + pair.get(0), "  " + pair.get(1), "")) {
                line(text);
            }
        }
        List<RelationSet> related = RelationSet.of(result.relatedBesideImages());
        heading("Related", related, Captions.RELATED);
        for (RelationSet set : related) {
            related(set);
        }
        heading("Same tags", result.sameTags(), Captions.SAME_TAGS);
        for (List<Track> tracks : result.sameTags()) {
            line(Captions.title(tracks.get(0)));
            files(tracks, Collections.nCopies(tracks.size(), "-"));
        }
        skipped(result.skipped());
        if (!result.counts().unopened().isEmpty()) {
            line(Captions.unopened(result));
        }
        line(Captions.finding(result));
        if (result.quick()) {
            line(Captions.QUICK_SCAN);
        }
    }

    private void heading(String name, List<?> entries, String... notes) throws IOException {
        if (!entries.isEmpty()) {
            String heading = name + " (" + entries.size() + ")";
            line(heading);
            line("=".repeat(heading.length()));
            for (String note : notes) {
                line(note);
            }
            line("");
        }
    }

    private void related(RelationSet set) throws IOException {
        Relation first = set.relations().get(0);
        if (set.isOnePair()) {
            line(first.verdict().kind().label() + ": " + Captions.relation(first));
            files(List.of(first.a(), first.b()), List.of("A", "B"));
            return;
        }
        line(Captions.relatives(set));
        files(
                Stream.concat(Stream.of(set.recording()), set.direct().stream().map(Relation::b))
                        .toList(),
                Stream.concat(Stream.of("A"), set.direct().stream().map(relation -> "B"))
                        .toList(),
                Stream.concat(
                                Stream.of(""),
                                set.direct().stream()
                                        .map(relation ->
                                                relation.verdict().kind().label() + ": " + Captions.relation(relation)))
                        .toList());
    }

    private void group(Group group) throws IOException {
        line(Captions.title(group.keep()) + " (" + Words.kind(group.kind()) + "; kept: "
                + group.reason().words() + ")");
        files(
                group.tracks(),
                group.members().stream()
                        .map(member -> group.roleOf(member).label())
                        .toList(),
                group.members().stream()
                        .map(member -> Captions.whySpared(group, member))
                        .toList());
    }

    private void files(List<Track> tracks, List<String> labels) throws IOException {
        files(tracks, labels, Collections.nCopies(tracks.size(), ""));
    }

    private void files(List<Track> tracks, List<String> labels, List<String> notes) throws IOException {
        List<String> formats =
                tracks.stream().map(track -> Words.format(track.audio())).toList();
        String row = "  %-" + widest(labels) + "s  %-" + widest(formats) + "s  %7s  %8s  %s";
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            line(String.format(
                    row,
                    labels.get(i),
                    formats.get(i),
                    Words.duration(track.audio().seconds()),
                    Words.size(track.bytes()),
                    PathText.of(track.path())));
            String warnings = Captions.warnings(track);
            if (!warnings.isEmpty()) {
                line(" ".repeat(widest(labels) + 4) + "! " + warnings);
            }
            if (!notes.get(i).isEmpty()) {
                line(" ".repeat(widest(labels) + 4) + notes.get(i));
            }
        }
        line("");
    }

    private void skipped(List<SkippedFile> files) throws IOException {
        heading("Skipped", files);
        for (SkippedFile file : files) {
            line("  " + PathText.of(file.path()) + ": " + file.reason());
        }
        if (!files.isEmpty()) {
            line("");
        }
    }

    private static int widest(List<String> texts) {
        return texts.stream().mapToInt(String::length).max().orElse(1);
    }

    private void line(String text) throws IOException {
        out.write(Words.printable(text));
        out.write(System.lineSeparator());
    }
}
