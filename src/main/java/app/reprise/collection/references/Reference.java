package app.reprise.collection.references;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One entry of another program's library or project.
 *
 * @param paths the ways in which it names its file: paths, absolute or from the referring file's folder, or file URLs
 * @param name of the playlist or crate, or those of the cue points; empty if there is none
 */
record Reference(List<String> paths, Use use, int playCount, String name) {
    Reference(List<String> paths, Use use, int playCount) {
        this(paths, use, playCount, "");
    }

    private static final int MOST_NAMES = 4;

    enum Use {
        /** The entry holds nothing that a rescan by that program would not bring back. */
        LISTED,
        RATING,
        CUES,
        PLAYLIST,
        /** An instrument plays the file. */
        PLAYED
    }

    static Reference played(String path) {
        return new Reference(List.of(path), Use.PLAYED, 0);
    }

    static Reference inPlaylist(String... paths) {
        return new Reference(List.of(paths), Use.PLAYLIST, 0);
    }

    static Reference entry(List<String> paths, boolean hasCues, boolean isRated, int playCount) {
        return new Reference(paths, hasCues ? Use.CUES : isRated ? Use.RATING : Use.LISTED, playCount);
    }

    Reference named(String text) {
        return new Reference(paths, use, playCount, use == Use.CUES || use == Use.PLAYLIST ? text : "");
    }

    Reference named(Stream<String> names) {
        return named(
                names.filter(one -> !one.isBlank()).distinct().limit(MOST_NAMES).collect(Collectors.joining(", ")));
    }

    /** The number in a text, or 0. */
    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException none) {
            return 0;
        }
    }
}
