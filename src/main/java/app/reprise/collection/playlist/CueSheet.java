package app.reprise.collection.playlist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The audio files that a CUE sheet names, and where its tracks begin.
 *
 * @param files those that were found
 * @param starts in seconds from the start of its file, each track's INDEX 00 and 01: gaps may go with either neighbour
 * @param tracks how many of its tracks are audio
 * @param ofOneFile whether all of them lie in one file
 */
public record CueSheet(Set<Path> files, List<Double> starts, int tracks, boolean ofOneFile) {
    private static final int FRAMES_A_SECOND = 75;

    private static final Pattern LINE = Pattern.compile(
            "(?im)^[ \\t]*+(?:(?<file>FILE)[ \\t]|TRACK[ \\t]+\\d+[ \\t]+(?<type>\\w+)|INDEX[ \\t]+0?[01][ \\t]+(?<minutes>\\d{1,5}):(?<seconds>\\d\\d?)[:.](?<frames>\\d\\d?))");

    public static CueSheet parse(String text, Set<Path> files) {
        List<Double> starts = new ArrayList<>();
        Set<Integer> filesWithAudio = new HashSet<>();
        int file = 0;
        int tracks = 0;
        boolean inAudio = false;
        for (Matcher line = LINE.matcher(text); line.find(); ) {
            if (line.group("file") != null) {
                file++;
            } else if (line.group("type") != null) {
                inAudio = line.group("type").equalsIgnoreCase("AUDIO");
                tracks += inAudio ? 1 : 0;
            } else if (inAudio) {
                filesWithAudio.add(file);
                starts.add(60 * Integer.parseInt(line.group("minutes"))
                        + Integer.parseInt(line.group("seconds"))
                        + Double.parseDouble(line.group("frames")) / FRAMES_A_SECOND);
            }
        }
        return new CueSheet(files, List.copyOf(starts), tracks, filesWithAudio.size() == 1);
    }

    /** Whether it divides one file into tracks. */
    public boolean isOfAnImage() {
        return ofOneFile && tracks > 1;
    }
}
