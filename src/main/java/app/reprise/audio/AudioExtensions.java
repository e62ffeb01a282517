package app.reprise.audio;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** Which names are worth opening. The content alone decides how a file is then read. */
public final class AudioExtensions {
    private static final Set<String> EXTENSIONS = Set.of(
            "mp3", "mp2", "mp1", "mpa", "mpga", "flac", "fla", "m4a", "m4b", "m4p", "m4r", "aac", "adts", "alac", "aa",
            "aax", "ogg", "oga", "opus", "spx", "wav", "wave", "w64", "rf64", "bwf", "aif", "aiff", "aifc", "caf", "au",
            "wma", "ape", "wv", "mpc", "mpp", "mp+", "tta", "tak", "shn", "dsf", "dff", "ac3", "eac3", "dts", "amr",
            "mka", "weba", "mp4", "m4v", "mov", "mkv", "webm");

    private AudioExtensions() {}

    /** Whether the name ends like an audio file, or a video whose sound is read, in any letter case. */
    public static boolean hasAudioName(Path file) {
        return EXTENSIONS.contains(extension(file));
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        Path last = file.getFileName();
        String name = last == null ? "" : last.toString();
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
