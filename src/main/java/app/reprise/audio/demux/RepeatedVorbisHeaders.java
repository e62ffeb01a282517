package app.reprise.audio.demux;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/**
 * Finds Vorbis headers beyond the three that open a stream. Some editors write them again among the sound; libvorbis
 * ignores the copies, but FFmpeg refuses the file.
 */
final class RepeatedVorbisHeaders {
    private static final int PROPER_HEADERS = 3;
    private static final ByteBuffer MARK = ByteBuffer.wrap("vorbis".getBytes(StandardCharsets.US_ASCII));

    private int headers;
    private boolean inRepeat;

    /** The segments of this page that belong to repeated headers. It must be shown the stream's pages in order. */
    BitSet in(OggPage page) {
        BitSet repeated = new BitSet();
        boolean startsPacket = !page.isContinued();
        int at = OggPage.HEADER + page.segments();
        for (int segment = 0; segment < page.segments(); segment++) {
            int length = page.segmentLength(segment);
            if (startsPacket) {
                inRepeat = isHeader(page.bytes(), at, length) && ++headers > PROPER_HEADERS;
            }
            repeated.set(segment, inRepeat);
            startsPacket = length < OggPage.FULL_SEGMENT;
            at += length;
        }
        return repeated;
    }

    private static boolean isHeader(ByteBuffer page, int at, int length) {
        return length > MARK.limit()
                && (page.get(at) & 1) == 1
                && page.slice(at + 1, MARK.limit()).equals(MARK);
    }
}
