package app.reprise.collection.relink;

import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.RowChange;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes changes back row by row. A value that the program has changed since stays, and a counter keeps what it has gained. */
final class Reversal {
    private final Draft draft;
    private final Layout layout;

    /** By table, for the rows that came back under another id, as theirs had been given away. */
    private final Map<String, Map<Object, Object>> renumbered = new HashMap<>();

    Reversal(Draft draft, Layout layout) {
        this.draft = draft;
        this.layout = layout;
    }

    void undo(List<RowChange> changes) throws IOException {
        for (int i = changes.size() - 1; i >= 0; i--) {
            RowChange change = changes.get(i);
            String table = change.table();
            if (change.deletes()) {
                long wanted = (Long) renumbered(table, Row.ID, change.id());
                long id = draft.insert(new Row(table, wanted, renumbered(table, change.before())));
                renumbered.computeIfAbsent(table, any -> new HashMap<>()).put(change.id(), id);
            } else {
                Optional<Row> row = rowOf(change);
                if (row.isPresent()) {
                    draft.update(row.get(), restored(row.get(), change));
                }
            }
        }
    }

    /** Whether the library still has the last of these changes. */
    boolean shows(List<RowChange> changes) throws IOException {
        RowChange last = changes.get(changes.size() - 1);
        return last.deletes()
                ? draft.row(last.table(), last.id())
                        .filter(row -> row.values().equals(last.before()))
                        .isEmpty()
                : rowOf(last)
                        .filter(row -> last.after().entrySet().stream()
                                .allMatch(value -> row.get(value.getKey()).equals(value.getValue())))
                        .isPresent();
    }

    private Optional<Row> rowOf(RowChange change) throws IOException {
        return Move.withIdentity(draft, change.table(), renumbered(change.table(), change.identity())).stream()
                .skip(change.rank())
                .findFirst();
    }

    private Map<String, Object> restored(Row row, RowChange change) {
        Map<String, Object> after = renumbered(row.table(), change.after());
        Map<String, Object> values = new HashMap<>();
        renumbered(row.table(), change.before()).forEach((column, before) -> {
            Object left = after.getOrDefault(column, Row.NULL);
            if (row.get(column).equals(left)) {
                values.put(column, before);
            } else if (change.counts()) {
                double count = row.number(column) - Row.numberOf(left) + Row.numberOf(before);
                values.put(column, Row.like(left, Math.max(0, Math.round(count))));
            }
        });
        return values;
    }

    private Map<String, Object> renumbered(String table, Map<String, Object> values) {
        Map<String, Object> result = new LinkedHashMap<>(values);
        result.replaceAll((column, value) -> renumbered(table, column, value));
        return result;
    }

    private Object renumbered(String table, String column, Object value) {
        String target = layout.references().get(table + "." + column);
        return target == null
                ? value
                : renumbered.getOrDefault(target, Map.of()).getOrDefault(value, value);
    }
}
