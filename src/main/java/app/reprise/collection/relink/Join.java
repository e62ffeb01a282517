package app.reprise.collection.relink;

import app.reprise.store.rows.Row;
import app.reprise.support.Failure;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Gives the heir's row what the copy's holds, column by column. */
record Join(Move move, Row copy, Row heir) {
    private static final Set<String> COUNTERS = Set.of("playcount", "skipcount");
    private static final Set<String> TIMES = Set.of("lastplayed", "lastskipped");

    /** A program's notes on the file itself. */
    private static final Set<String> PASSING = Set.of("datasource", "elapsed");

    /** Two different ones are a loss. */
    Join single(String... columns) throws IOException {
        for (String column : columns) {
            if (isSet(copy.get(column)) && isSet(heir.get(column)) && !areEqual(copy.get(column), heir.get(column))) {
                move.losses.add(Failure.ENTRIES_DIFFER.with(column));
            }
        }
        return filled(columns);
    }

    /** Of two different ones, the heir's counts. */
    Join filled(String... columns) throws IOException {
        for (String column : columns) {
            if (isSet(copy.get(column)) && !isSet(heir.get(column))) {
                move.set(heir, column, copy.get(column));
            }
        }
        return this;
    }

    Join summed(String... columns) throws IOException {
        for (String column : columns) {
            move.add(heir, column, copy.get(column));
        }
        return this;
    }

    Join earliest(String column) throws IOException {
        return taken(column, -1);
    }

    Join latest(String column) throws IOException {
        return taken(column, 1);
    }

    /** A time is a number, or a text that begins with the year. */
    private Join taken(String column, int order) throws IOException {
        int comparison = copy.number(column) != 0
                ? Double.compare(copy.number(column), heir.number(column))
                : copy.text(column)
                        .replace('T', ' ')
                        .compareTo(heir.text(column).replace('T', ' '));
        if (isSet(copy.get(column)) && Integer.signum(comparison) == order) {
            move.set(heir, column, copy.get(column));
        }
        return filled(column);
    }

    /** Programs write 0 or -1 for none. */
    static boolean isSet(Object value) {
        return value instanceof Number number
                ? number.doubleValue() > 0
                : !value.equals(Row.NULL) && !value.equals("") && !value.equals("0");
    }

    private static boolean areEqual(Object one, Object other) {
        return one.equals(other)
                || (Row.numberOf(one) != 0 && (float) Row.numberOf(one) == (float) Row.numberOf(other));
    }

    /**
     * For fields that have a row each, with their name in one column and their value in "value".
     *
     * @param owner the column that says whose they are, and {@code heir} the heir's value in it
     */
    static void fields(Move move, List<Row> copies, String owner, Object heir, String name) throws IOException {
        for (Row field : copies) {
            Optional<Row> known = move.where(field.table(), owner, heir).stream()
                    .filter(other -> other.get(name).equals(field.get(name))
                            && other.get("type").equals(field.get("type")))
                    .findFirst();
            if (known.isEmpty()) {
                move.set(field, owner, heir);
                continue;
            }
            Join join = new Join(move, field, known.get());
            String key = field.text(name).toLowerCase(Locale.ROOT).replaceAll("[_-]", "");
            if (COUNTERS.contains(key)) {
                join.summed("value");
            } else if (TIMES.contains(key)) {
                join.latest("value");
            } else if (!PASSING.contains(key)
                    && isSet(field.get("value"))
                    && isSet(known.get().get("value"))
                    && !areEqual(field.get("value"), known.get().get("value"))) {
                move.losses.add(Failure.ENTRIES_DIFFER.with(field.text(name)));
            } else {
                join.filled("value");
            }
            move.delete(field);
        }
    }
}
