package app.reprise.store.result;

import app.reprise.model.SkippedFile;
import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Handover;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Mark;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Verdict;
import app.reprise.store.cache.CachedStage;
import app.reprise.store.sqlite.VerdictBytes;
import app.reprise.support.Cause;
import app.reprise.support.path.PathUris;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** Reads what {@link ResultWriter} packed. Java evaluates arguments in order, which is the order of the fields. */
final class ResultReader {
    private final Iterator<byte[]> pieces;
    private final int schema;
    private final boolean ofSchema2;
    private ByteBuffer in;
    private TextPool pool;
    private Tags lastTags = Tags.NONE;

    private ResultReader(Iterator<byte[]> pieces) {
        this.pieces = pieces;
        in = ByteBuffer.wrap(pieces.next());
        schema = Math.max(2, -in.getInt(0));
        ofSchema2 = schema == 2;
        pool = new TextPool(in.array());
    }

    /**
     * Takes at least one piece.
     *
     * @throws IllegalArgumentException if the bytes are damaged
     */
    static ScanResult unpack(List<byte[]> pieces) {
        byte[] last = pieces.get(pieces.size() - 1);
        int end = last.length - Long.BYTES;
        CRC32 checksum = new CRC32();
        pieces.subList(0, pieces.size() - 1).forEach(checksum::update);
        checksum.update(last, 0, Math.max(0, end));
        if (end < 0 || ByteBuffer.wrap(last).getLong(end) != checksum.getValue()) {
            throw new IllegalArgumentException("wrong checksum");
        }
        return new ResultReader(pieces.iterator()).result();
    }

    private ScanResult result() {
        boolean outdated = ofSchema2 || in.getInt(Integer.BYTES) != CachedStage.VERDICTS.version();
        in.position(ofSchema2 ? 0 : 2 * Integer.BYTES);
        return new ScanResult(
                list(this::path),
                Instant.ofEpochMilli(in.getLong()),
                flag(),
                list(this::group),
                list(() -> new Relation(track(), track(), verdict())),
                list(() -> list(this::track)),
                list(() -> new SkippedFile(path(), Cause.ofStored(text()))),
                list(this::path),
                albums(),
                ofSchema2 ? List.of() : list(this::image),
                new ScanResult.Counts(in.getInt(), in.getInt(), in.getInt(), unopened()),
                outdated);
    }

    private Map<String, Integer> unopened() {
        Map<String, Integer> counts = new TreeMap<>();
        if (!ofSchema2) {
            list(() -> Map.entry(text(), in.getInt())).forEach(kind -> counts.put(kind.getKey(), kind.getValue()));
        }
        return counts;
    }

    private List<AlbumMatch> albums() {
        if (ofSchema2) {
            // It held the sizes of folders here, from which the window made its own pairs.
            list(() -> Map.entry(path(), in.getInt()));
            return List.of();
        }
        return list(() -> new AlbumMatch(album(), album(), flag()));
    }

    private ImageMatch image() {
        return new ImageMatch(
                track(),
                in.getInt(),
                path(),
                in.getInt(),
                list(() -> new ImageMatch.Part(track(), in.getDouble(), ImageMatch.Fit.valueOf(shared()))),
                list(() -> new Dropout(in.getDouble(), in.getDouble())),
                Set.of());
    }

    private AlbumMatch.Part album() {
        return new AlbumMatch.Part(path(), in.getInt(), list(this::path));
    }

    private Group group() {
        return new Group(list(this::member), KeepReason.valueOf(shared()));
    }

    private Verdict verdict() {
        return switch (schema) {
            case 2 -> VerdictBytes.unpackOfSchema2(in);
            case 3 -> VerdictBytes.unpackOfSchema3(in);
            default -> VerdictBytes.unpack(in);
        };
    }

    private GroupMember member() {
        Track track = track();
        MatchKind kind = MatchKind.valueOf(shared());
        return new GroupMember(
                track,
                kind,
                in.getDouble(),
                in.getDouble(),
                ofSchema2 ? List.of() : VerdictBytes.unpackDifferences(in),
                schema < 4 ? Proof.of(kind) : VerdictBytes.unpackProof(in),
                ofSchema2 ? List.of() : list(() -> new Spared(Spared.Reason.valueOf(shared()), list(this::shared))),
                Mark.DEFAULT,
                schema < 4 ? 0 : in.getLong(),
                schema < 4 ? 0 : in.getInt(),
                schema < 5
                        ? Handover.NONE
                        : new Handover(list(this::path).stream().findFirst().orElse(null), list(this::shared)));
    }

    private Track track() {
        return new Track(
                path(),
                new FileStamp(in.getLong(), in.getLong(), in.getLong(), text()),
                new Content(in.getLong(), new ContentHash(text()), audio(), tags(), flag() ? inspection() : null),
                flag());
    }

    private AudioProperties audio() {
        return new AudioProperties(
                shared(), flag(), in.getInt(), in.getInt(), in.getInt(), in.getDouble(), in.getInt(), flag(), flag());
    }

    private Tags tags() {
        Tags tags = new Tags(shared(), shared(), shared(), shared(), shared(), shared(), shared(), flag());
        lastTags = tags.equals(lastTags) ? lastTags : tags;
        return lastTags;
    }

    private Inspection inspection() {
        return new Inspection(text(), in.getInt(), in.getInt(), in.getInt(), Inspection.Suspicion.valueOf(shared()));
    }

    private <T> List<T> list(Supplier<T> read) {
        int size = in.getInt();
        List<T> values = new ArrayList<>(size);
        while (values.size() < size) {
            values.add(read.get());
        }
        return List.copyOf(values);
    }

    private Path path() {
        if (!in.hasRemaining()) {
            in = ByteBuffer.wrap(pieces.next());
            pool = new TextPool(in.array());
        }
        return PathUris.toPath(text());
    }

    private String text() {
        int start = passText();
        return start == in.position()
                ? ""
                : new String(in.array(), start, in.position() - start, StandardCharsets.UTF_8);
    }

    /** A text that other tracks are likely to have too. */
    private String shared() {
        return pool.text(passText(), in.position());
    }

    /** Returns where the text starts. */
    private int passText() {
        int length = in.getInt();
        int start = in.position();
        in.position(start + length);
        return start;
    }

    private boolean flag() {
        return in.get() != 0;
    }
}
