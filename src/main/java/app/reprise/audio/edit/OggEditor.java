package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.OggPage;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.FlacBlock;
import app.reprise.audio.tags.OggHeaders;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.VorbisComments;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An Ogg file of one stream, whose second packet holds the comments. Its pages are made anew, and later ones renumbered. */
record OggEditor(ByteSource file, OggHeaders headers, VorbisComments comments) implements TagEditor {
    private static final int MOST_SEGMENTS = 255;

    static OggEditor of(ByteSource file) throws AudioException {
        OggHeaders headers = OggHeaders.of(file);
        return new OggEditor(file, headers, headers.comments());
    }

    @Override
    public ItemWriter writer() {
        return new VorbisWriter(false);
    }

    @Override
    public List<TagItem> items() {
        return comments.items();
    }

    @Override
    public void list(PartList parts) throws IOException {
        parts.add("first page", file.slice(0, headers.start()));
        headers.packets().stream().skip(1).forEach(packet -> parts.add("header", ByteBuffer.wrap(packet)));
        ByteWindow window = new ByteWindow(file);
        for (long at = headers.end(); at < file.size(); ) {
            OggPage page = OggHeaders.pageOf(headers.serial(), window, at);
            parts.add("sound", ByteBuffer.wrap(Bytes.join(page.headerNumbered(0), Bytes.of(page.body()))));
            at += page.length();
        }
    }

    @Override
    public List<Splice> holding(List<TagItem> items) throws AudioException {
        byte[] body = comments.holding(items);
        byte[] old = headers.packets().get(0);
        byte[] before = headers.prefix() == FlacBlock.HEADER
                ? Bytes.join(Arrays.copyOf(old, 1), Bytes.bigEndian(body.length, 3))
                : Arrays.copyOf(old, headers.prefix());
        List<byte[]> made = paged(Stream.concat(
                        Stream.of(Bytes.join(before, body)),
                        headers.packets().stream().skip(1))
                .toList());
        List<Splice> splices = new ArrayList<>(
                List.of(new Splice(headers.start(), headers.end() - headers.start(), Bytes.join(made))));
        ByteWindow window = new ByteWindow(file);
        for (long at = headers.end(); made.size() != headers.pages() && at < file.size(); ) {
            OggPage page = OggHeaders.pageOf(headers.serial(), window, at);
            splices.add(Splice.overwrite(at, page.headerNumbered(page.sequence() + made.size() - headers.pages())));
            at += page.length();
        }
        return splices;
    }

    private List<byte[]> paged(List<byte[]> packets) {
        ByteArrayOutputStream lacing = new ByteArrayOutputStream();
        for (byte[] packet : packets) {
            for (int left = packet.length; left >= 0; left -= OggPage.FULL_SEGMENT) {
                lacing.write(Math.min(left, OggPage.FULL_SEGMENT));
            }
        }
        byte[] segments = lacing.toByteArray();
        ByteBuffer bytes = ByteBuffer.wrap(Bytes.join(packets));
        List<byte[]> made = new ArrayList<>();
        for (int from = 0; from < segments.length; from += MOST_SEGMENTS) {
            byte[] own = Arrays.copyOfRange(segments, from, Math.min(segments.length, from + MOST_SEGMENTS));
            made.add(OggPage.ofHeaders(
                    headers.serial(),
                    headers.firstSequence() + made.size(),
                    from > 0 && segments[from - 1] == (byte) OggPage.FULL_SEGMENT,
                    own,
                    Bytes.take(
                            bytes,
                            IntStream.range(0, own.length)
                                    .map(i -> own[i] & 0xff)
                                    .sum())));
        }
        return made;
    }
}
