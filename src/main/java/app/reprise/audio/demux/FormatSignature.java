package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a container begins. Knowing these spares FFmpeg's slow probing, and finds a file behind junk.
 *
 * @param pattern as for {@link ByteWindow#has}
 */
public record FormatSignature(String demuxer, String pattern) {
    private static final List<FormatSignature> ALL = List.of(
            new FormatSignature("flac", "fLaC?\0\0\""),
            new FormatSignature("ogg", "OggS\0\2"),
            new FormatSignature("mov", "\0\0\0?ftyp"),
            new FormatSignature("wav", "RIFF????WAVE"),
            new FormatSignature("wav", "RF64????WAVE"),
            new FormatSignature("aiff", "FORM????AIF"),
            new FormatSignature("asf", "0&\262u\216f\317\21"),
            new FormatSignature("matroska", "\32E\337\243"),
            new FormatSignature("wv", "wvpk?????\4"),
            new FormatSignature("ape", "MAC ?\17"),
            new FormatSignature("tta", "TTA1?\0"),
            new FormatSignature("mpc8", "MPCKSH"),
            new FormatSignature("dsf", "DSD \34\0\0\0"));

    public static @Nullable FormatSignature at(ByteWindow file, long position) throws AudioException {
        int first = file.byteAt(position);
        for (FormatSignature signature : ALL) {
            if (signature.pattern.charAt(0) == first && file.has(position, signature.pattern)) {
                return signature;
            }
        }
        return null;
    }
}
