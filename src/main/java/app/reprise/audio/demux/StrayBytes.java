package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what lies before or behind a file's sound and is neither a tag nor padding, such as an archive that was joined to it. */
public final class StrayBytes {
    /** Too few to be a file. Encoders and taggers leave such remains. */
    private static final int MOST_REMAINS = 64;

    /** A stream that was cut from a longer one begins with a part of a frame. */
    private static final int LONGEST_PART_OF_A_FRAME = 2048;

    /** Holds the last Ogg page, and the end of a zip with its comment. */
    private static final int TAIL_BYTES = 1 << 17;

    private static final int LONGEST_FLAC_FRAME = 1 << 18;
    private static final String ZIP_END = "PK\5\6\0\0\0\0";

    private StrayBytes() {}

    public static List<ByteSource> of(DetectedFormat format) throws AudioException {
        ByteSource file = format.file();
        ByteSource body = file.slice(format.start(), format.end());
        long afterTags = Math.min(format.start(), OuterTagLocator.skipId3(new ByteWindow(file), 0));
        List<ByteSource> stray = new ArrayList<>();
        if (format.start() - afterTags > LONGEST_PART_OF_A_FRAME) {
            stray.add(file.slice(afterTags, format.start()));
        }
        long end = endOfSound(format.demuxer(), body);
        if (body.size() - end > MOST_REMAINS) {
            stray.add(body.slice(end, body.size()));
        }
        return stray;
    }

    private static long endOfSound(String demuxer, ByteSource body) throws AudioException {
        Optional<Chunk.Form> form = Chunk.Form.of(body);
        if (form.isPresent()) {
            return endOfChunks(form.get(), body);
        }
        return switch (demuxer) {
            case "mp3", "aac" -> endOfFrames(body);
            case "ogg" -> endOfPages(body);
            case "flac" -> Math.min(endOfFlacFrames(body), startOfZip(body));
            default -> startOfZip(body);
        };
    }

    /** Only a stream that does not end in frames is walked from its start. */
    private static long endOfFrames(ByteSource body) throws AudioException {
        ByteWindow window = new ByteWindow(body);
        for (long at = Math.max(0, body.size() - 2L * MpegFrameHeader.LONGEST); at < body.size(); at++) {
            MpegFrameHeader frame = MpegFrameHeader.startingRun(window, at);
            if (frame != null) {
                long end = at;
                for (; frame != null; frame = MpegFrameHeader.at(window, end)) {
                    end += frame.length();
                }
                if (end >= body.size() - MOST_REMAINS) {
                    return Math.min(end, startOfZip(body));
                }
                at = end - 1;
            }
        }
        MpegFrameParser walk = new MpegFrameParser(body);
        long end = 0;
        while (walk.advance()) {
            end = walk.end();
        }
        return end;
    }

    /** A further stream in a chain has tags of its own, which nothing reads. */
    private static long endOfPages(ByteSource body) throws AudioException {
        ByteWindow window = new ByteWindow(body);
        OggPage first = OggPage.at(window, 0);
        int serial = first == null ? 0 : first.serial();
        long from = Math.max(0, body.size() - TAIL_BYTES);
        int last = Bytes.latin1(body.peek(from, TAIL_BYTES)).lastIndexOf("OggS\0");
        if (last < 0) {
            return from;
        }
        OggPage page = OggPage.at(window, from + last);
        return page == null ? startOfZip(body) : page.serial() == serial ? from + last + page.length() : from + last;
    }

    /** Where a frame ends is known only by decoding it, so this finds what is longer than any frame. */
    private static long endOfFlacFrames(ByteSource body) throws AudioException {
        long from = Math.max(0, body.size() - 4L * LONGEST_FLAC_FRAME);
        ByteWindow window = new ByteWindow(body);
        for (long reach = TAIL_BYTES; from > 0 && reach <= 4L * LONGEST_FLAC_FRAME; reach *= 8) {
            for (long at = body.size() - reach; at < body.size(); at++) {
                if (window.byteAt(at) == 0xff && FlacFrameHeader.startsRun(window, at)) {
                    return body.size();
                }
            }
        }
        return from > 0 ? from : body.size();
    }

    /** Sound that does not state its length goes on to the end. */
    private static long endOfChunks(Chunk.Form form, ByteSource body) throws AudioException {
        List<Chunk> whole = form.wholeChunksOf(body);
        long end = whole.isEmpty() ? body.size() : whole.get(whole.size() - 1).end();
        boolean soundGoesOn = whole.stream()
                .noneMatch(chunk -> chunk.id().matches("data|SSND|DS[DT] ") && chunk.length() > Long.BYTES);
        return soundGoesOn ? startOfZip(body) : end;
    }

    /** For the formats whose end takes a decoder to find. Only its last part is given. */
    private static long startOfZip(ByteSource body) throws AudioException {
        long from = Math.max(0, body.size() - TAIL_BYTES);
        return Bytes.latin1(body.peek(from, TAIL_BYTES)).contains(ZIP_END) ? from : body.size();
    }
}
