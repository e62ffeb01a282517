package app.reprise.ui.common;

import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What was typed into a search field: every word must occur, whatever its case and accents. */
public record Query(List<String> words) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");

    public static Query of(String typed) {
        return new Query(Arrays.stream(fold(typed).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    public static String fold(String text) {
        String plain = Normalizer.isNormalized(text, Normalizer.Form.NFKD)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD);
        return ACCENTS.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The folded text in which these tracks are searched. */
    public static String textOf(List<Track> tracks) {
        StringBuilder text = new StringBuilder();
        for (Track track : tracks) {
            Tags tags = track.tags();
            text.append(String.join("\n", tags.title(), tags.artist(), tags.album(), tags.albumArtist()));
            text.append('\n').append(PathText.of(track.path())).append('\n');
        }
        return fold(text.toString());
    }

    public boolean matches(Supplier<String> foldedText) {
        return words.isEmpty() || words.stream().allMatch(foldedText.get()::contains);
    }
}
