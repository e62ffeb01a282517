package app.reprise.scan.results;

import app.reprise.model.Group;
import app.reprise.model.GroupMember;
import app.reprise.model.Track;
import app.reprise.support.Cancellation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds different recordings that carry one artist and title. */
final class SameTagFinder {
    /** Letters that Unicode does not take apart. */
    private static final Map<Integer, String> PLAIN_LETTERS = Map.of(
            (int) 'ø', "o", (int) 'ł', "l", (int) 'đ', "d", (int) 'æ', "ae", (int) 'œ', "oe", (int) 'ß', "ss",
            (int) 'ς', "σ");

    private static final int FIRST_BEYOND_ASCII = 0x80;

    private record Name(String artist, String title) {}

    private SameTagFinder() {}

    /** @param recordings the files of each recording; its first file with those tags stands for it */
    static List<List<Track>> among(Collection<Group> recordings) {
        Map<Name, List<Track>> byName = new HashMap<>();
        for (Group copies : recordings) {
            Cancellation.check();
            Set<Name> seen = new HashSet<>();
            for (GroupMember member : copies.members()) {
                Track track = member.track();
                Name name =
                        new Name(fold(track.tags().artist()), fold(track.tags().title()));
                if (!name.artist().isEmpty() && !name.title().isEmpty() && seen.add(name)) {
                    byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(track);
                }
            }
        }
        return byName.values().stream()
                .filter(tracks -> tracks.size() > 1)
                .map(tracks -> tracks.stream()
                        .sorted(Comparator.comparing(Track::path))
                        .toList())
                .sorted(Comparator.comparing(tracks -> tracks.get(0).path()))
                .toList();
    }

    /** Folds case, accents and punctuation, but keeps "No. 1/2" apart from "No. 12". */
    static String fold(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(plain.length());
        int last = ' ';
        boolean afterGap = false;
        for (int at = 0; at < plain.length(); at += Character.charCount(plain.codePointAt(at))) {
            int letter = plain.codePointAt(at);
            if (!counts(letter)) {
                afterGap = true;
                continue;
            }
            if (afterGap && Character.isDigit(last) && Character.isDigit(letter)) {
                folded.append(' ');
            }
            String spelling = letter < FIRST_BEYOND_ASCII ? null : PLAIN_LETTERS.get(letter);
            if (spelling == null) {
                folded.appendCodePoint(letter);
            } else {
                folded.append(spelling);
            }
            last = letter;
            afterGap = false;
        }
        return folded.toString();
    }

    /** Accents do not, but the marks of other scripts, like Japanese voicing, make other letters. */
    private static boolean counts(int letter) {
        int type = Character.getType(letter);
        boolean isMark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return isMark
                ? !Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(Character.UnicodeBlock.of(letter))
                : Character.isLetterOrDigit(letter);
    }
}
