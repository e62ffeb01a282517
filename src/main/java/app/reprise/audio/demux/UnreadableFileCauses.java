package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Says what a file is when it is not readable audio, in words that tell its owner what to do. */
final class UnreadableFileCauses {
    private static final Cause UNKNOWN = Failure.UNKNOWN_FORMAT.with();
    /** FFmpeg reads only some versions of these, and refuses the others as it does damage. */
    private static final Set<String> VARIED =
            Set.of("tak", "wv", "ape", "mpc", "mpc8", "shn", "iff", "dsf", "caf", "rm", "au");

    private static final int SAMPLE_BYTES = 1024;
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(!doctype html|html|head|body|script)\\b");
    private static final Pattern PLAYLIST =
            Pattern.compile("(?im)#EXTM3U|^\\[playlist]|^ffconcat |^file ['\"]|<(asx|smil|mpd|playlist)\\b|\\A\\w+://");
    private static final Pattern TEXT = Pattern.compile("[^\\x00-\\x08\\x0e-\\x1f]+");

    /** How each begins. */
    private static final Map<String, String> VARIANTS = Map.of(
            "RIFX????WAVE", "a big-endian WAV (RIFX)",
            "ADIF", "AAC in ADIF",
            "OFR ", "OptimFROG",
            "LA0", "La",
            "LPAC", "LPAC",
            "MThd", "MIDI",
            "wvpk????\1\0", "WavPack 3",
            "wvpk????\2\0", "WavPack 3",
            "wvpk????\3\0", "WavPack 3");

    private UnreadableFileCauses() {}

    /** Refuses files inside which audio might be found, though they hold more than that audio. */
    static void refuseOtherKinds(ByteWindow file) throws AudioException {
        if (file.has(0, "PK\3\4") || file.has(0, "Rar!\32") || file.has(0, "7z\274\257") || file.has(257, "ustar")) {
            throw new AudioException(Failure.ARCHIVE.with());
        } else if (file.has(0, "????W\220u6")) {
            throw copyProtected();
        }
    }

    /** Refuses what FFmpeg would misread, or take for damaged. */
    static void refuseVariants(ByteWindow file, long start) throws AudioException {
        for (Map.Entry<String, String> variant : VARIANTS.entrySet()) {
            if (file.has(start, variant.getKey())) {
                throw unsupported(variant.getValue());
            }
        }
    }

    static AudioException unsupported(String variant) {
        return new AudioException(Failure.NAMED_VARIANT.with(variant));
    }

    static AudioException copyProtected() {
        return new AudioException(Failure.COPY_PROTECTED.with());
    }

    /** For a file in which no format was found between its tags. */
    static AudioException ofUnknown(ByteWindow file, long start, long end) {
        if (start == end) {
            return new AudioException(Failure.ONLY_TAGS.with());
        }
        try {
            ByteBuffer sample = file.slice(start, (int) Math.min(SAMPLE_BYTES, end - start));
            return isOldMusepack(sample)
                    ? unsupported("Musepack 4 to 6")
                    : new AudioException(describe(Bytes.latin1(sample)));
        } catch (AudioException e) {
            return e;
        }
    }

    /** It has no signature, but begins with its version, a block size of 1 and up to 32 bands. */
    private static boolean isOldMusepack(ByteBuffer start) {
        int bits = start.limit() < Long.BYTES ? 0 : Integer.reverseBytes(start.getInt(0));
        int version = bits >> 11 & 0x3ff;
        return version >= 4 && version <= 6 && (bits & 0x3f) == 1;
    }

    private static Cause describe(String beginning) {
        if (WEB_PAGE.matcher(beginning).find()) {
            return Failure.WEB_PAGE.with();
        } else if (PLAYLIST.matcher(beginning).find()) {
            return Failure.PLAYLIST.with();
        } else if (TEXT.matcher(beginning).matches()) {
            return Failure.TEXT.with();
        } else if (beginning.startsWith("\211PNG") || beginning.startsWith("\377\330\377")) {
            return Failure.PICTURE.with();
        } else if (beginning.chars().allMatch(c -> c == 0)) {
            return Failure.BLANK.with();
        }
        return UNKNOWN;
    }

    /** For a file that the named demuxer, or any if the name is empty, refused with that status. */
    static AudioException ofRefused(String demuxer, int status) {
        if (Ffmpeg.meansUnsupported(status) || VARIED.contains(demuxer)) {
            return new AudioException(
                    Ffmpeg.meansUnsupported(status) ? Failure.FORMAT_VARIANT.with() : Failure.ODD_HEADER.with());
        }
        return new AudioException(
                switch (demuxer) {
                    case "" -> UNKNOWN;
                    case "mov" -> Failure.NO_MP4_INDEX.with();
                    default -> Failure.HEADER_CUT_OFF.with();
                });
    }
}
