package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.io.ByteWindow;
import java.nio.charset.StandardCharsets;

/** Finds the tags that programs put before and after a file of any format, often several deep. */
public final class OuterTagLocator {
    public static final int ID3V1_BYTES = 128;

    private static final int ID3V2_HEADER = 10;
    private static final int ID3V2_HAS_FOOTER = 0x10;
    private static final int ID3V1_EXTENSION = 227;
    private static final int APE_FOOTER = 32;
    private static final int LYRICS_FOOTER = 15;

    private OuterTagLocator() {}

    /** The length of the ID3v2 tag at that position, or 0 if there is none or it claims more than the file has. */
    public static int id3Length(ByteWindow file, long position) throws AudioException {
        int length = file.has(position, "ID3") ? statedId3Length(file, position) : 0;
        return position + length <= file.size() ? length : 0;
    }

    private static int statedId3Length(ByteWindow file, long header) throws AudioException {
        int length = 0;
        for (int i = 6; i < ID3V2_HEADER; i++) {
            length = length << 7 | (file.byteAt(header + i) & 0x7f);
        }
        return length + ((file.byteAt(header + 5) & ID3V2_HAS_FOOTER) == 0 ? 1 : 2) * ID3V2_HEADER;
    }

    /** The position after all the ID3v2 tags that stand at this one. */
    public static long skipId3(ByteWindow file, long position) throws AudioException {
        long end = position;
        for (int length; (length = id3Length(file, end)) > 0; ) {
            end += length;
            InputLimits.checkTagBytes(end - position);
        }
        return end;
    }

    static boolean startsAt(ByteWindow file, long position) throws AudioException {
        return file.has(position, "ID3")
                || file.has(position, "TAG")
                || file.has(position, "APETAGEX")
                || file.has(position, "LYRICSBEGIN");
    }

    /** Where the tags at the end of the file begin; never before {@code start}. */
    static long trailingStart(ByteWindow file, long start) throws AudioException {
        long end = file.size();
        for (long length; (length = lengthBefore(file, end)) > 0 && end - length >= start; ) {
            end -= length;
            InputLimits.checkTagBytes(start + file.size() - end);
        }
        return end;
    }

    /** Where an APE tag ends or would end: before any ID3v1 and Lyrics3 tags, unless it comes after them. */
    public static long apeEnd(ByteWindow file) throws AudioException {
        long end = file.size();
        for (long length;
                !endsWith(file, end, APE_FOOTER, "APETAGEX")
                        && (length = lengthBefore(file, end)) > 0
                        && length <= end; ) {
            end -= length;
        }
        return end;
    }

    /** The length of the tag that ends there, or 0. */
    public static long lengthBefore(ByteWindow file, long end) throws AudioException {
        if (endsWith(file, end, APE_FOOTER, "APETAGEX")) {
            long length = Integer.toUnsignedLong(Integer.reverseBytes(file.intAt(end - APE_FOOTER + 12)));
            return endsWith(file, end, length + APE_FOOTER, "APETAGEX") ? length + APE_FOOTER : length;
        } else if (endsWith(file, end, ID3V1_BYTES, "TAG")) {
            boolean extended = endsWith(file, end, ID3V1_BYTES + ID3V1_EXTENSION, "TAG+");
            return extended ? ID3V1_BYTES + ID3V1_EXTENSION : ID3V1_BYTES;
        } else if (endsWith(file, end, LYRICS_FOOTER, "??????LYRICS200")) {
            String digits = StandardCharsets.ISO_8859_1
                    .decode(file.slice(end - LYRICS_FOOTER, 6))
                    .toString();
            return digits.matches("[0-9]+") ? Long.parseLong(digits) + LYRICS_FOOTER : 0;
        }
        return endsWith(file, end, ID3V2_HEADER, "3DI\4") ? statedId3Length(file, end - ID3V2_HEADER) : 0;
    }

    private static boolean endsWith(ByteWindow file, long end, long length, String start) throws AudioException {
        return end >= length && file.has(end - length, start);
    }
}
