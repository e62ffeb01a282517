package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.OggPage;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The pages of an Ogg stream that follow its first one, up to the first that ends with the end of a packet.
 *
 * @param prefix how many bytes of the first packet precede the comments
 */
public record OggHeaders(
        int serial, int firstSequence, long start, long end, int pages, int prefix, List<byte[]> packets) {
    /** How each codec's first packet begins. */
    private static final Map<String, Integer> PREFIX_BYTES =
            Map.of("\1vorbis", 7, "OpusHead", 8, "Speex   ", 0, "\177FLAC", FlacBlock.HEADER);

    public static OggHeaders of(ByteSource file) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        OggPage first = pageAt(window, 0);
        int serial = first.serial();
        int sequence = first.sequence() + 1;
        long start = first.length();
        String codec = Bytes.latin1(first.body());
        int prefix = PREFIX_BYTES.entrySet().stream()
                .filter(entry -> codec.startsWith(entry.getKey()) && first.segments() == 1)
                .findFirst()
                .orElseThrow(OggHeaders::unclear)
                .getValue();
        List<byte[]> packets = new ArrayList<>();
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        long end = start;
        int pages = 0;
        for (; packets.isEmpty() || packet.size() > 0 || hasFurtherBlock(prefix, packets); pages++) {
            OggPage page = pageOf(serial, window, end);
            if (page.granule() > 0) {
                throw unclear();
            }
            ByteBuffer body = page.body();
            for (int segment = 0; segment < page.segments(); segment++) {
                packet.writeBytes(Bytes.of(Bytes.take(body, page.segmentLength(segment))));
                if (page.segmentLength(segment) < OggPage.FULL_SEGMENT) {
                    packets.add(packet.toByteArray());
                    packet.reset();
                }
            }
            end += page.length();
            InputLimits.checkTagBytes(end);
        }
        if (packets.stream().anyMatch(bytes -> bytes.length < prefix)) {
            throw unclear();
        }
        return new OggHeaders(serial, sequence, start, end, pages, prefix, packets);
    }

    /** FLAC has a packet for each of its blocks. */
    private static boolean hasFurtherBlock(int prefix, List<byte[]> packets) {
        byte[] last = packets.get(packets.size() - 1);
        return prefix == FlacBlock.HEADER && last.length > 0 && last[0] >= 0;
    }

    public VorbisComments comments() throws AudioException {
        return VorbisComments.of(ByteBuffer.wrap(packets.get(0)).position(prefix));
    }

    TagSet content() throws AudioException {
        List<TagSet> found =
                new ArrayList<>(List.of(TagItem.contentOf(comments().items())));
        for (byte[] block : prefix == FlacBlock.HEADER ? packets.subList(1, packets.size()) : List.<byte[]>of()) {
            found.add(FlacBlock.contentOf(
                    block[0] & ~FlacBlock.LAST & 0xff,
                    ByteBuffer.wrap(block).position(prefix).slice()));
        }
        return Fields.all(found);
    }

    /** Fails unless an intact page of that stream stands there. */
    public static OggPage pageOf(int serial, ByteWindow file, long position) throws AudioException {
        OggPage page = pageAt(file, position);
        if (page.serial() != serial || page.isFirst()) {
            throw new AudioException(Failure.SEVERAL_STREAMS.with());
        }
        return page;
    }

    private static OggPage pageAt(ByteWindow file, long position) throws AudioException {
        OggPage page = OggPage.at(file, position);
        if (page == null) {
            throw unclear();
        }
        return page;
    }

    private static AudioException unclear() {
        return new AudioException(Failure.ODD_PAGES.with());
    }
}
