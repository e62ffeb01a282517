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
            "mka", "weba", "mp4", "m4v", "mov", "mkv", "webm", "asf", "wmv", "3gp", "3g2", "3ga", "avi", "divx", "ogv",
            "ogx", "ogm", "oggflac", "flv", "f4a", "f4b", "f4v", "mpg", "mpeg", "m1a", "m2a", "m2ts", "vob", "rm", "ra",
            "rmvb", "awb", "ec3", "mlp", "thd", "dtshd", "oma", "aa3", "at3", "voc", "8svx", "snd", "sox", "sph", "vqf",
            "qcp", "xwma", "osq", "rka");

    /** Music that needs a synthesiser or an emulator, codecs that FFmpeg lacks, and telephone formats with no header. */
    private static final Set<String> UNOPENED = Set.of(
            "mod", "xm", "s3m", "it", "mptm", "mo3", "umx", "669", "mtm", "stm", "med", "okt", "ahx", "mid", "midi",
            "kar", "rmi", "sid", "nsf", "nsfe", "spc", "gbs", "vgm", "vgz", "psf", "minipsf", "sap", "ym", "ofr", "ofs",
            "la", "pac", "rex", "rx2", "sd2", "ncw", "dss", "ds2", "gsm", "g722", "g723", "g726", "g729", "ulaw",
            "alaw", "sln", "vox");

    private AudioExtensions() {}

    /** Whether the name ends like an audio file, or a video whose sound is read, in any letter case. */
    public static boolean hasAudioName(Path file) {
        return EXTENSIONS.contains(extension(file));
    }

    /** @param extension in lower case and without the dot */
    public static boolean isAudio(String extension) {
        return EXTENSIONS.contains(extension);
    }

    /** Whether the name ends like music of a kind that is not decoded, such as a tracker module. */
    public static boolean isUnopenedMusic(Path file) {
        return UNOPENED.contains(extension(file));
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        Path last = file.getFileName();
        String name = last == null ? "" : last.toString();
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
