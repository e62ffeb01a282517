package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Says what a file is when it is not readable audio, in words that tell its owner what to do. */
final class UnreadableFileCauses {
    private static final String UNKNOWN = "not audio in a known format";
    private static final int SAMPLE_BYTES = 1024;
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(!doctype html|html|head|body|script)\\b");
    private static final Pattern PLAYLIST =
            Pattern.compile("(?im)#EXTM3U|^\\[playlist]|^ffconcat |^file ['\"]|<(asx|smil|mpd|playlist)\\b|\\A\\w+://");
    private static final Pattern TEXT = Pattern.compile("[^\\x00-\\x08\\x0e-\\x1f]+");

    private UnreadableFileCauses() {}

    /** Refuses files inside which audio might be found, though they hold more than that audio. */
    static void refuseOtherKinds(ByteWindow file) throws AudioException {
        if (file.has(0, "PK\3\4") || file.has(0, "Rar!\32") || file.has(0, "7z\274\257") || file.has(257, "ustar")) {
            throw new AudioException("an archive, not audio: unpack it first");
        } else if (file.has(0, "????W\220u6")) {
            throw copyProtected();
        }
    }

    static AudioException copyProtected() {
        return new AudioException("copy-protected (DRM), so it cannot be decoded");
    }

    /** For a file in which no format was found between its tags. */
    static AudioException ofUnknown(ByteWindow file, long start, long end) {
        if (start == end) {
            return new AudioException("the file holds tags but no sound");
        }
        try {
            ByteBuffer sample = file.slice(start, (int) Math.min(SAMPLE_BYTES, end - start));
            return new AudioException(
                    describe(StandardCharsets.ISO_8859_1.decode(sample).toString()));
        } catch (AudioException e) {
            return e;
        }
    }

    private static String describe(String beginning) {
        if (WEB_PAGE.matcher(beginning).find()) {
            return "a web page, not audio: the download probably failed";
        } else if (PLAYLIST.matcher(beginning).find()) {
            return "a playlist, not audio";
        } else if (TEXT.matcher(beginning).matches()) {
            return "text, not audio";
        } else if (beginning.startsWith("\211PNG") || beginning.startsWith("\377\330\377")) {
            return "a picture, not audio";
        } else if (beginning.chars().allMatch(c -> c == 0)) {
            return "blank where its audio should begin: the download or copy probably did not finish";
        }
        return UNKNOWN;
    }

    /** For a file that the named demuxer, or any if the name is empty, refused. */
    static AudioException ofRefused(String demuxer) {
        return new AudioException(
                switch (demuxer) {
                    case "" -> UNKNOWN;
                    case "mov" -> "its MP4 index is missing or damaged: the file is probably cut off";
                    default -> "its header is damaged or cut off";
                });
    }
}
