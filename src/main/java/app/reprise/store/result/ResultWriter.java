package app.reprise.store.result;

import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.store.cache.CachedStage;
import app.reprise.store.sqlite.VerdictBytes;
import app.reprise.support.Cancellation;
import app.reprise.support.path.PathUris;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Packs a scan result, field by field in the order of its records, and ends it with a CRC-32. Numbers are big-endian,
 * a text is UTF-8 after its length, and a list follows its size. The layout is a part of the schema.
 *
 * <p>It is cut into pieces, each but the first beginning with a path: making one array of 35 MB holds up every thread.
 */
final class ResultWriter {
    /** The schema that brought this layout, made negative: earlier layouts begin with the size of a list. */
    static final int LAYOUT = -5;

    private static final int ROOM_FOR_NUMBERS = 128;

    private static final int PIECE_BYTES = 1 << 17;

    private final List<byte[]> pieces = new ArrayList<>();
    private final CRC32 checksum = new CRC32();
    private ByteBuffer out = ByteBuffer.allocate(2 * PIECE_BYTES);

    private ResultWriter() {}

    static List<byte[]> pack(ScanResult result) {
        ResultWriter writer = new ResultWriter();
        writer.result(result);
        writer.checksum.update(writer.out.array(), 0, writer.out.position());
        writer.room().putLong(writer.checksum.getValue());
        writer.cut();
        return writer.pieces;
    }

    private void cut() {
        pieces.add(Arrays.copyOf(out.array(), out.position()));
        out.clear();
    }

    private void result(ScanResult result) {
        room().putInt(LAYOUT).putInt(result.outdated() ? 0 : CachedStage.VERDICTS.version());
        list(result.roots(), this::path);
        room().putLong(result.finished().toEpochMilli());
        flag(result.quick());
        list(result.groups(), this::group);
        list(result.related(), this::relation);
        list(result.sameTags(), tracks -> list(tracks, this::track));
        list(result.skipped(), skipped -> {
            path(skipped.path());
            text(skipped.cause().stored());
        });
        list(result.referringFiles(), this::path);
        list(result.albums(), match -> {
            album(match.first());
            album(match.second());
            flag(match.twoRips());
        });
        list(result.images(), this::image);
        room().putInt(result.counts().files())
                .putInt(result.counts().decoded())
                .putInt(result.counts().cached());
        list(result.counts().unopened().entrySet(), kind -> {
            text(kind.getKey());
            room().putInt(kind.getValue());
        });
    }

    private void image(ImageMatch match) {
        track(match.image());
        room().putInt(match.size());
        path(match.other());
        room().putInt(match.otherSize());
        list(match.parts(), part -> {
            track(part.track());
            room().putDouble(part.start());
            text(part.fit().name());
        });
        list(match.onlyInImage(), place -> room().putDouble(place.start()).putDouble(place.seconds()));
    }

    private void album(AlbumMatch.Part album) {
        path(album.folder());
        room().putInt(album.size());
        list(album.shared(), this::path);
    }

    private void group(Group group) {
        list(group.members(), member -> {
            track(member.track());
            text(member.kind().name());
            room().putDouble(member.similarity()).putDouble(member.offsetSeconds());
            bytes(VerdictBytes.pack(member.shortcomings()));
            bytes(VerdictBytes.pack(member.proof()));
            list(member.needs(), need -> {
                text(need.reason().name());
                list(need.arguments(), this::text);
            });
            room().putLong(member.blocks()).putInt(member.place());
            list(Stream.ofNullable(member.handover().albumTrack()).toList(), this::path);
            list(member.handover().carries(), this::text);
        });
        text(group.reason().name());
    }

    private void relation(Relation relation) {
        track(relation.a());
        track(relation.b());
        bytes(VerdictBytes.pack(relation.verdict()));
    }

    private void bytes(byte[] packed) {
        room(packed.length).put(packed);
    }

    private void track(Track track) {
        Cancellation.check();
        path(track.path());
        FileStamp stamp = track.stamp();
        room().putLong(stamp.bytes()).putLong(stamp.modifiedNanos()).putLong(stamp.changedNanos());
        text(stamp.fileKey());
        room().putLong(track.content().id());
        text(track.content().hash().hex());
        audio(track.audio());
        tags(track.tags());
        inspection(track.content().inspection());
        flag(track.isProtected());
    }

    private void audio(AudioProperties audio) {
        text(audio.codec());
        flag(audio.lossless());
        room().putInt(audio.sampleRate())
                .putInt(audio.channels())
                .putInt(audio.bitsPerSample())
                .putDouble(audio.seconds())
                .putInt(audio.bitrate());
        flag(audio.damaged());
        flag(audio.hasVideo());
    }

    private void tags(Tags tags) {
        List.of(
                        tags.title(),
                        tags.artist(),
                        tags.album(),
                        tags.albumArtist(),
                        tags.trackNumber(),
                        tags.year(),
                        tags.genre())
                .forEach(this::text);
        flag(tags.hasCover());
    }

    private void inspection(@Nullable Inspection inspection) {
        flag(inspection != null);
        if (inspection != null) {
            text(inspection.sampleDigest());
            room().putInt(inspection.bandwidthHz())
                    .putInt(inspection.distinctChannels())
                    .putInt(inspection.usedBits());
            text(inspection.suspicion().name());
        }
    }

    private <T> void list(Collection<T> values, Consumer<T> write) {
        room().putInt(values.size());
        values.forEach(write);
    }

    private void path(Path path) {
        if (out.position() >= PIECE_BYTES) {
            checksum.update(out.array(), 0, out.position());
            cut();
        }
        text(PathUris.of(path));
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    private void flag(boolean flag) {
        room().put((byte) (flag ? 1 : 0));
    }

    private ByteBuffer room() {
        return room(ROOM_FOR_NUMBERS);
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
        }
        return out;
    }
}
