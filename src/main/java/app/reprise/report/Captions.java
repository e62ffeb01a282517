package app.reprise.report;

import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.result.RelationSet;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.path.PathText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phrases that the reports meant for people share. */
final class Captions {
    static final String QUICK_SCAN = "This was a quick scan: it did not look for excerpts or tracks inside mixes.";
    static final String RELATED = "These share audio but cannot stand in for each other, so neither is marked.";
    static final String SAME_TAGS = "These have the same artist and title but different audio.";

    private static final int MOMENTS_NAMED = 5;

    private Captions() {}

    /** Artist and title, or the file's name where it has no title. */
    static String title(Track track) {
        Tags tags = track.tags();
        if (tags.title().isBlank()) {
            return PathText.nameOf(track.path());
        }
        return tags.artist().isBlank() ? tags.title() : tags.artist() + " - " + tags.title();
    }

    /** What is wrong with a file, or the empty string. */
    static String warnings(Track track) {
        List<String> warnings = new ArrayList<>();
        if (track.audio().damaged()) {
            warnings.add("damaged");
        }
        Inspection inspection = track.content().inspection();
        if (inspection != null) {
            switch (inspection.suspicion()) {
                case LOSSY_SOURCE -> warnings.add("made from a lossy file");
                case UPSAMPLED -> warnings.add("probably upsampled");
                case RE_ENCODED -> warnings.add("probably made from a poorer file");
                case NONE -> {}
            }
        }
        return String.join(", ", warnings);
    }

    static String spared(List<Spared> reasons) {
        return reasons.stream().map(Spared::detail).collect(Collectors.joining("; "));
    }

    /** Follows a number of files. */
    static String spareCause(SpareCause cause) {
        return switch (cause) {
            case PROTECTED_FOLDER -> "in protected folders";
            case UNMARKED -> "that you unmarked";
            case SOUND -> "with sound that the kept copy lacks";
            case ALBUM -> "that albums need";
            case REFERENCED -> "that projects, libraries or playlists name";
            case EXTRAS -> "with ratings, cue points or the like";
            case COMPANION -> "belonging with other files";
            case LINKED -> "with hard links elsewhere";
            case PLACE -> "whose kept copy lies in a lesser place";
        };
    }

    static String albums(AlbumMatch match) {
        return Words.count(match.sharedTracks(), "track") + " in common; "
                + (match.twoRips()
                        ? "two rips of one album, of which the first stays whole"
                        : "different albums, which both stay whole");
    }

    private static String image(ImageMatch match) {
        double alone =
                match.onlyInImage().stream().mapToDouble(Dropout::seconds).sum();
        return Words.count(match.sharedTracks(), "track") + " in common; "
                + (match.isOfTwoImages() ? "two images of one album" : "an image and its tracks")
                + (alone > 0
                        ? ", but only the image has " + Words.duration(Math.ceil(alone)) + " of sound, from "
                                + Words.duration(match.onlyInImage().get(0).start()) + " on"
                        : match.imageCanGo() ? "" : ", which differ in sound");
    }

    /** The two paths of each pair of albums, and a caption. */
    static List<List<String>> albums(ScanResult result) {
        return Stream.concat(
                        result.albums().stream()
                                .map(match -> List.of(
                                        PathText.of(match.first().folder()),
                                        PathText.of(match.second().folder()),
                                        albums(match))),
                        result.images().stream()
                                .map(match -> List.of(
                                        PathText.of(match.image().path()), PathText.of(match.other()), image(match))))
                .toList();
    }

    static String relatives(RelationSet set) {
        return title(set.recording()) + " is related to "
                + Words.count(set.direct().size(), "file");
    }

    /** Why a copy stays, where its role does not say it all; or the empty string. */
    static String whySpared(Group group, GroupMember member) {
        return group.roleOf(member) == CopyRole.SPARED ? spared(group.spared(member)) : "";
    }

    /** How the two files stand to each other, calling them A and B. */
    static String relation(Relation relation) {
        Verdict verdict = relation.verdict();
        Passage main = verdict.mainPassage();
        return switch (verdict.kind()) {
            case CONTAINS ->
                verdict.bContainsA()
                        ? "A lies in B from " + Words.duration(main.bStart()) + " to "
                                + Words.duration(main.bStart() + main.seconds())
                        : "B lies in A from " + Words.duration(main.aStart()) + " to "
                                + Words.duration(main.aStart() + main.seconds());
            case OVERLAPS ->
                "A and B share "
                        + Words.duration(verdict.sharedSeconds()) + ", from " + Words.duration(main.aStart())
                        + " in A and "
                        + Words.duration(main.bStart()) + " in B";
            case VERSION ->
                verdict.soundDifferences().isEmpty()
                        ? "A and B line up but differ" + places(verdict.differences())
                        : SoundDifference.words(verdict.soundDifferences(), "A", "B");
            case SPEED ->
                "B plays " + Decimals.of(Math.abs(verdict.speed() - 1) * 100, 1) + " % "
                        + (verdict.speed() > 1 ? "faster" : "slower") + " than A";
            default -> Words.kind(verdict.kind());
        };
    }

    private static String places(List<Moment> moments) {
        if (moments.isEmpty()) {
            return "";
        }
        int more = moments.size() - MOMENTS_NAMED;
        return moments.stream()
                .limit(MOMENTS_NAMED)
                .map(moment -> Words.duration(moment.aStart()))
                .collect(Collectors.joining(", ", " at ", more > 0 ? " and " + Words.count(more, "more place") : ""));
    }

    static String finding(ScanResult result) {
        if (result.groups().isEmpty()) {
            return "No duplicates among " + Words.count(result.counts().files(), "file") + ".";
        }
        long copies = result.groups().stream()
                .mapToLong(group -> group.removable().size())
                .sum();
        return Words.count(result.groups().size(), "group") + " of duplicates among "
                + Words.count(result.counts().files(), "file") + ". Removing " + Words.count(copies, "extra file")
                + " would free " + Words.size(result.reclaimableBytes()) + ".";
    }

    static String unopened(ScanResult result) {
        return "Not opened, as Reprise cannot decode them: " + result.counts().unopenedList() + ".";
    }
}
