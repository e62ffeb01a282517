package app.reprise.collection.references;

import java.util.List;

/**
 * What another program's library holds of one file.
 *
 * @param paths the ways in which it names the file: paths, absolute or from the library's folder, or file URLs
 * @param stars from 0 for none to 5, in halves
 * @param loved whether it has a heart, which is no number of stars
 * @param cues the names of the user's own cue points and loops, each of which may be empty
 */
public record LibraryEntry(List<String> paths, double stars, boolean loved, int plays, List<String> cues) {
    /** Of a file that a library only names. */
    static LibraryEntry of(List<String> paths) {
        return new LibraryEntry(paths, 0, false, 0, List.of());
    }

    static LibraryEntry of(String path) {
        return of(List.of(path));
    }

    /** @param best the program's number for five stars */
    LibraryEntry rated(String rating, double best) {
        double share = Math.min(1, number(rating) / best);
        return new LibraryEntry(paths, share > 0 ? Math.max(1, Math.round(share * 10)) / 2.0 : 0, loved, plays, cues);
    }

    LibraryEntry loved(boolean hasHeart) {
        return new LibraryEntry(paths, stars, hasHeart, plays, cues);
    }

    LibraryEntry played(String count) {
        return new LibraryEntry(paths, stars, loved, (int) Math.max(0, number(count)), cues);
    }

    LibraryEntry cued(List<String> names) {
        return new LibraryEntry(paths, stars, loved, plays, names);
    }

    LibraryEntry orHigher(LibraryEntry other) {
        return new LibraryEntry(paths, Math.max(stars, other.stars), loved, Math.max(plays, other.plays), cues);
    }

    public boolean hasCues() {
        return !cues.isEmpty();
    }

    /** The number in a text, or 0. */
    static double number(String text) {
        try {
            return text.isEmpty() ? 0 : Double.parseDouble(text);
        } catch (NumberFormatException none) {
            return 0;
        }
    }
}
