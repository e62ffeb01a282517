package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.OggPage;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An Ogg file of one stream, whose second packet holds the comments. Its pages are made anew, and later ones renumbered. */
final class OggEditor implements TagEditor {

    /** How each codec's first packet begins, and how many bytes precede its comments. */
    private static final Map<String, Integer> PREFIX_BYTES =
            Map.of("\1vorbis", 7, "OpusHead", 8, "Speex   ", 0, "\177FLAC", 4);

    private static final int MOST_SEGMENTS = 255;

    private final ByteSource file;
    private final ByteWindow window;
    private final List<byte[]> packets = new ArrayList<>();
    private final int serial;
    private final int firstSequence;
    private final int prefix;
    private final long start;
    private final VorbisComments comments;
    private long end;
    private int pages;

    OggEditor(ByteSource file) throws AudioException {
        this.file = file;
        window = new ByteWindow(file);
        OggPage first = pageAt(0);
        serial = first.serial();
        firstSequence = first.sequence() + 1;
        start = first.length();
        String codec = Bytes.latin1(first.body());
        prefix = PREFIX_BYTES.entrySet().stream()
                .filter(entry -> codec.startsWith(entry.getKey()) && first.segments() == 1)
                .findFirst()
                .orElseThrow(OggEditor::unclear)
                .getValue();
        readHeaderPages();
        if (packets.get(0).length < prefix) {
            throw unclear();
        }
        comments = new VorbisComments(ByteBuffer.wrap(packets.get(0)).position(prefix));
        for (long at = end; at < file.size(); at += ownPageAt(at).length()) {
            Cancellation.check();
        }
    }

    /** Up to the first page that ends with the end of a packet. */
    private void readHeaderPages() throws AudioException {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        for (end = start; packets.isEmpty() || packet.size() > 0; pages++) {
            OggPage page = ownPageAt(end);
            if (page.granule() > 0) {
                throw unclear();
            }
            ByteBuffer body = page.body();
            for (int segment = 0, at = 0; segment < page.segments(); at += page.segmentLength(segment++)) {
                packet.writeBytes(Bytes.of(body.slice(at, page.segmentLength(segment))));
                if (page.segmentLength(segment) < OggPage.FULL_SEGMENT) {
                    packets.add(packet.toByteArray());
                    packet.reset();
                }
            }
            end += page.length();
            InputLimits.checkTagBytes(end);
        }
    }

    @Override
    public TagSlots slots() {
        return comments;
    }

    @Override
    public void list(PartList parts) throws IOException {
        parts.add("first page", file.slice(0, start));
        comments.list(parts);
        packets.stream().skip(1).forEach(packet -> parts.add("header", ByteBuffer.wrap(packet)));
        for (long at = end; at < file.size(); ) {
            OggPage page = pageAt(at);
            parts.add("sound", ByteBuffer.wrap(Bytes.join(page.headerNumbered(0), Bytes.of(page.body()))));
            at += page.length();
        }
    }

    @Override
    public List<Splice> add(TagAdditions additions) throws AudioException {
        return holding(comments.with(additions));
    }

    @Override
    public List<Splice> remove(Set<String> keys) throws AudioException {
        return holding(comments.without(keys));
    }

    private List<Splice> holding(byte[] body) throws AudioException {
        byte[] before = prefix == Integer.BYTES
                ? Bytes.join(Arrays.copyOf(packets.get(0), 1), Bytes.bigEndian(body.length, 3))
                : Arrays.copyOf(packets.get(0), prefix);
        List<byte[]> made = paged(Stream.concat(
                        Stream.of(Bytes.join(before, body)), packets.stream().skip(1))
                .toList());
        List<Splice> splices = new ArrayList<>(List.of(new Splice(start, end - start, Bytes.join(made))));
        for (long at = end; made.size() != pages && at < file.size(); ) {
            OggPage page = pageAt(at);
            splices.add(Splice.overwrite(at, page.headerNumbered(page.sequence() + made.size() - pages)));
            at += page.length();
        }
        return splices;
    }

    private List<byte[]> paged(List<byte[]> headers) {
        ByteArrayOutputStream lacing = new ByteArrayOutputStream();
        for (byte[] packet : headers) {
            for (int left = packet.length; left >= 0; left -= OggPage.FULL_SEGMENT) {
                lacing.write(Math.min(left, OggPage.FULL_SEGMENT));
            }
        }
        byte[] segments = lacing.toByteArray();
        ByteBuffer bytes = ByteBuffer.wrap(Bytes.join(headers));
        List<byte[]> made = new ArrayList<>();
        for (int from = 0, at = 0; from < segments.length; from += MOST_SEGMENTS) {
            byte[] own = Arrays.copyOfRange(segments, from, Math.min(segments.length, from + MOST_SEGMENTS));
            int length = IntStream.range(0, own.length).map(i -> own[i] & 0xff).sum();
            made.add(OggPage.ofHeaders(
                    serial,
                    firstSequence + made.size(),
                    from > 0 && segments[from - 1] == (byte) OggPage.FULL_SEGMENT,
                    own,
                    bytes.slice(at, length)));
            at += length;
        }
        return made;
    }

    private OggPage ownPageAt(long position) throws AudioException {
        OggPage page = pageAt(position);
        if (page.serial() != serial || page.isFirst()) {
            throw new AudioException(Failure.SEVERAL_STREAMS.with());
        }
        return page;
    }

    private OggPage pageAt(long position) throws AudioException {
        OggPage page = OggPage.at(window, position);
        if (page == null) {
            throw unclear();
        }
        return page;
    }

    private static AudioException unclear() {
        return new AudioException(Failure.ODD_PAGES.with());
    }
}
