package app.reprise.model.need;

import java.util.List;

/**
 * The places where a file seems to name an audio file.
 *
 * @param texts each ends in an audio extension, and has one character for each byte, as their encoding is not known
 * @param whole whether the file was searched to its end
 */
public record Mentions(List<String> texts, boolean whole) {
    public static final Mentions NONE = new Mentions(List.of(), true);
}
