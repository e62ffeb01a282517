package app.reprise.scan.read;

import app.reprise.audio.AudioExtensions;
import java.util.List;
import java.util.Set;

/** Roughly what each way of reading a file takes, in milliseconds of one core. Only their ratios matter. */
public final class WorkEstimate {

    public static final double PROBE = 25;

    public static final double TAGS = 3;

    /** A file's part in a comparison, as a multiple of decoding it. */
    public static final double COMPARING = 1.5;

    private static final double MEGABYTE = 1e6;
    private static final Set<String> PLAIN = Set.of("wav", "wave", "aif", "aiff", "aifc", "w64", "rf64", "bwf", "caf");
    private static final Set<String> LARGE =
            Set.of("flac", "wv", "dsf", "dff", "mp4", "m4v", "mov", "mkv", "webm", "avi");

    private WorkEstimate() {}

    public static double hashing(ScannedFile file) {
        return 2 * file.stamp().bytes() / MEGABYTE;
    }

    public static double decoding(ScannedFile file) {
        String extension = AudioExtensions.extension(file.path());
        return 5
                + (PLAIN.contains(extension) ? 3 : LARGE.contains(extension) ? 14 : 32)
                        * file.stamp().bytes()
                        / MEGABYTE;
    }

    public static double decoding(List<ScannedFile> files) {
        return files.stream().mapToDouble(WorkEstimate::decoding).sum();
    }
}
