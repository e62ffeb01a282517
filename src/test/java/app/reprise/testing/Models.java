package app.reprise.testing;

import app.reprise.model.result.AlbumMatch;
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
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Verdict;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Tracks, groups and results with no files behind them. */
public final class Models {
    private Models() {}

    public static Path path(String name) {
        return Path.of("/music", name).toAbsolutePath();
    }

    /** Its codec is its extension; it is protected if it lies in a folder named so. */
    public static Track track(String name, long bytes, String title) {
        return track(path(name), bytes, title, 200);
    }

    public static Track track(String name) {
        return track(name, 1000, "");
    }

    public static Track track(Path path, long bytes, String title, double seconds) {
        String name = path.toString();
        String codec = name.substring(name.lastIndexOf('.') + 1);
        AudioProperties audio =
                new AudioProperties(codec, codec.equals("flac"), 44_100, 2, 16, seconds, 192_000, false, false);
        Tags tags = new Tags(title, "", "", "", "", "", "", false);
        Content content = new Content(0, new ContentHash(Integer.toHexString(name.hashCode())), audio, tags, null);
        return new Track(path, new FileStamp(bytes, 0, 0, ""), content, name.contains("protected"));
    }

    /** A copy that there is evidence against. */
    public static GroupMember member(Track copy, MatchKind kind, double similarity, double offset) {
        return GroupMember.copy(copy, proven(kind, similarity, offset), false);
    }

    /** With evidence that {@code b} can go. */
    public static Verdict proven(MatchKind kind, double similarity, double offset) {
        Verdict verdict = new Verdict(kind, similarity, List.of(new Passage(0, offset, 1)), List.of(), 1, 0, 0, 0, 0);
        return kind == MatchKind.SAME_RECORDING ? verdict.with(new Proof(Evidence.ROUGHER_ENCODING, null)) : verdict;
    }

    public static Group group(MatchKind kind, Track keep, Track... copies) {
        Stream<GroupMember> others = Stream.of(copies).map(copy -> member(copy, kind, 0.98, 0));
        return new Group(
                Stream.concat(Stream.of(GroupMember.keeper(keep)), others).toList(), KeepReason.LOSSLESS);
    }

    public static Group group(Track keep, Track... copies) {
        return group(MatchKind.SAME_RECORDING, keep, copies);
    }

    public static Relation related(Track a, Track b) {
        return new Relation(a, b, Verdict.exact(MatchKind.VERSION, 200));
    }

    public static Verdict verdict(MatchKind kind, double speed, List<Passage> passages, List<Moment> differences) {
        return new Verdict(kind, 0.9, passages, differences, speed, 0, 0, 0, 0);
    }

    public static ScanResult result(List<Group> groups, List<Relation> related, List<AlbumMatch> albums) {
        return new ScanResult(
                List.of(path("")),
                Instant.now(),
                false,
                groups,
                related,
                List.of(),
                List.of(),
                List.of(),
                albums,
                new ScanResult.Counts(0, 0, 0));
    }

    public static ScanResult result(Group... groups) {
        return result(List.of(groups), List.of(), List.of());
    }

    public static ScanResult outdated(ScanResult r) {
        return new ScanResult(
                r.roots(),
                r.finished(),
                r.quick(),
                r.groups(),
                r.related(),
                r.sameTags(),
                r.skipped(),
                r.referringFiles(),
                r.albums(),
                List.of(),
                r.counts(),
                true);
    }
}
