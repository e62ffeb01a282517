package app.reprise.support;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Why something failed or was refused.
 *
 * @param values names and figures as text, and {@link Worded} ones such as a further cause
 */
public record Cause(Failure failure, List<Object> values) implements Worded {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** Begins a stored cause, and ends its name. Releases up to schema 3 stored English. */
    private static final String MARK = "\u001e";

    /** A lower-case phrase that does not name the file, or for the database a sentence. */
    @Override
    public String words() {
        return PLACEHOLDER.matcher(failure.english()).replaceAll(place -> {
            Object value = values.get(Integer.parseInt(place.group(1)));
            return Matcher.quoteReplacement(value instanceof Worded worded ? worded.words() : value.toString());
        });
    }

    /** The failure's name, then each value after its kind and its length. */
    public String stored() {
        StringBuilder text = new StringBuilder(MARK + failure.name() + MARK);
        for (Object value : values) {
            String part = value instanceof Cause cause
                    ? cause.stored()
                    : value instanceof Worded worded ? worded.words() : value.toString();
            text.append(value instanceof Cause ? 'c' : 't')
                    .append(part.length())
                    .append(':')
                    .append(part);
        }
        return text.toString();
    }

    public static Cause ofStored(String text) {
        if (!text.startsWith(MARK)) {
            return Stream.of(Failure.values())
                    .filter(known -> known.english().equals(text) && !text.contains("{"))
                    .findFirst()
                    .map(Failure::with)
                    .orElseGet(() -> Failure.VERBATIM.with(text));
        }
        int end = text.indexOf(MARK, 1);
        List<Object> values = new ArrayList<>();
        for (int at = end + 1; at < text.length(); ) {
            int start = text.indexOf(':', at) + 1;
            String part = text.substring(start, start + Integer.parseInt(text.substring(at + 1, start - 1)));
            values.add(text.charAt(at) == 'c' ? ofStored(part) : part);
            at = start + part.length();
        }
        return new Cause(Failure.valueOf(text.substring(1, end)), List.copyOf(values));
    }

    @Override
    public String toString() {
        return words();
    }
}
