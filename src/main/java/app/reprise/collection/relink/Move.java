package app.reprise.collection.relink;

import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.RowChange;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The edits of one library for one spelling of one copy. It notes each for the journal, and what could not be carried. */
final class Move {
    final Draft draft;
    final Succession files;

    /** The copy and the heir, as the library writes them. */
    final Object from;

    final Object to;

    /** The heir's path through the links that the library goes by. */
    final Path place;

    final List<RowChange> changes = new ArrayList<>();
    final Map<String, Object> notes = new LinkedHashMap<>();
    final List<Cause> losses = new ArrayList<>();
    private final Layout layout;

    Move(Draft draft, Layout layout, Succession files, Object from, Object to, Path place) {
        this.draft = draft;
        this.layout = layout;
        this.files = files;
        this.from = from;
        this.to = to;
        this.place = place;
    }

    List<Row> where(String table, String column, Object value) throws IOException {
        return draft.where(table, column, value);
    }

    /** The heir's own row, if it has one besides this of the copy. */
    Optional<Row> heirOf(Row copy, String column) throws IOException {
        return files.keepsItsPath()
                ? Optional.empty()
                : where(copy.table(), column, to).stream().findFirst();
    }

    void set(Row row, String column, Object value) throws IOException {
        set(row, Map.of(column, value));
    }

    void set(Row row, Map<String, Object> values) throws IOException {
        change(row, values, false);
    }

    /** Of all rows that have the one value in the column. */
    void replace(String table, String column, Object old, Object value) throws IOException {
        for (Row row : where(table, column, old)) {
            set(row, column, value);
        }
    }

    void add(Row row, String column, Object amount) throws IOException {
        long more = Math.round(Row.numberOf(amount));
        if (more > 0) {
            change(row, Map.of(column, Row.like(amount, Math.round(current(row).number(column)) + more)), true);
        }
    }

    void delete(Row row) throws IOException {
        changes.add(
                new RowChange(row.table(), row.id(), Map.of(), 0, current(row).values(), Map.of(), false));
        draft.delete(row);
    }

    void deleteAll(String table, String column, Object value) throws IOException {
        for (Row row : where(table, column, value)) {
            delete(row);
        }
    }

    Row current(Row row) throws IOException {
        return draft.row(row.table(), row.id()).orElseThrow();
    }

    private void change(Row row, Map<String, Object> values, boolean counts) throws IOException {
        Row old = current(row);
        Map<String, Object> before = new TreeMap<>();
        Map<String, Object> after = new TreeMap<>();
        values.forEach((column, value) -> {
            if (!old.get(column).equals(value)) {
                before.put(column, old.get(column));
                after.put(column, value);
            }
        });
        if (!after.isEmpty()) {
            Row now = draft.update(row, after);
            Map<String, Object> identity = new LinkedHashMap<>();
            Objects.requireNonNull(layout.identities().get(row.table()))
                    .forEach(column -> identity.put(column, now.get(column)));
            int rank = (int) withIdentity(draft, row.table(), identity).stream()
                    .filter(other -> other.id() < row.id())
                    .count();
            changes.add(new RowChange(row.table(), row.id(), identity, rank, before, after, counts));
        }
    }

    static List<Row> withIdentity(Draft draft, String table, Map<String, Object> identity) throws IOException {
        Map.Entry<String, Object> first = identity.entrySet().stream()
                .filter(column -> Join.isSet(column.getValue()))
                .findFirst()
                .orElse(identity.entrySet().iterator().next());
        return draft.where(table, first.getKey(), first.getValue()).stream()
                .filter(row -> identity.entrySet().stream()
                        .allMatch(column -> row.get(column.getKey()).equals(column.getValue())))
                .toList();
    }

    RefusedException outOfReach() {
        return new RefusedException(Failure.HEIR_OUT_OF_REACH.with());
    }
}
