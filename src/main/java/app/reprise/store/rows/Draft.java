package app.reprise.store.rows;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A library with edits that are not saved yet. A column is scanned once, so each look-up after that costs only its rows. */
public final class Draft {
    private final Tables tables;
    private final Map<String, Table> known = new LinkedHashMap<>();

    /** Since the last {@link #keep}, the newest first. */
    private final Deque<Tables.Edit> recent = new ArrayDeque<>();

    private static final class Table {
        final Map<Long, Optional<Row>> saved = new HashMap<>();
        final Map<Long, Optional<Row>> edited = new TreeMap<>();
        final Map<String, Map<Object, List<Long>>> indexes = new HashMap<>();
        long highestId = -1;
    }

    public Draft(Tables tables) {
        this.tables = tables;
    }

    private Table table(String name) {
        return known.computeIfAbsent(name, any -> new Table());
    }

    public Optional<Row> row(String table, long id) throws IOException {
        Table rows = table(table);
        Optional<Row> row = rows.edited.getOrDefault(id, rows.saved.get(id));
        if (row == null) {
            row = tables.row(table, id);
            rows.saved.put(id, row);
        }
        return row;
    }

    /** In the order of their ids. */
    public List<Row> where(String table, String column, Object value) throws IOException {
        if (column.equals(Row.ID)) {
            return value instanceof Long id ? row(table, id).stream().toList() : List.of();
        }
        List<Row> rows = new ArrayList<>();
        for (long id : new TreeSet<>(index(table, column).getOrDefault(value, List.of()))) {
            row(table, id).filter(row -> row.get(column).equals(value)).ifPresent(rows::add);
        }
        return rows;
    }

    /** All that the column holds, or has held before an edit. */
    public Set<Object> values(String table, String column) throws IOException {
        return Collections.unmodifiableSet(index(table, column).keySet());
    }

    private Map<Object, List<Long>> index(String table, String column) throws IOException {
        Map<Object, List<Long>> index = table(table).indexes.get(column);
        if (index == null) {
            Map<Object, List<Long>> made = new HashMap<>();
            tables.scan(table, column, (id, value) -> enter(made, value, id));
            table(table)
                    .edited
                    .values()
                    .forEach(edited -> edited.ifPresent(row -> enter(made, row.get(column), row.id())));
            table(table).indexes.put(column, made);
            return made;
        }
        return index;
    }

    private static void enter(Map<Object, List<Long>> index, Object value, long id) {
        index.computeIfAbsent(value, any -> new ArrayList<>(1)).add(id);
    }

    /** Returns the row as it then is. */
    public Row update(Row row, Map<String, Object> values) throws IOException {
        Row before = row(row.table(), row.id()).orElseThrow();
        Row after = before.with(values);
        edit(row.table(), row.id(), before, after);
        return after;
    }

    public void delete(Row row) throws IOException {
        edit(row.table(), row.id(), row(row.table(), row.id()).orElseThrow(), null);
    }

    /** Returns its id, which is a new one if its own has been taken. */
    public long insert(Row row) throws IOException {
        Table table = table(row.table());
        long id = row.id();
        if (row(row.table(), id).isPresent()) {
            if (table.highestId < 0) {
                tables.scan(row.table(), Row.ID, (taken, same) -> table.highestId = Math.max(table.highestId, taken));
            }
            do {
                id = ++table.highestId;
            } while (row(row.table(), id).isPresent());
        }
        edit(row.table(), id, null, new Row(row.table(), id, row.values()));
        return id;
    }

    private void edit(String name, long id, @Nullable Row before, @Nullable Row after) {
        Table table = table(name);
        recent.push(new Tables.Edit(before, after));
        table.edited.put(id, Optional.ofNullable(after));
        if (after != null) {
            table.indexes.forEach((column, index) -> {
                if (before == null || !before.get(column).equals(after.get(column))) {
                    enter(index, after.get(column), id);
                }
            });
        }
    }

    /** The edits so far are no longer to be discarded. */
    public void keep() {
        recent.clear();
    }

    public void discard() {
        for (Tables.Edit edit : List.copyOf(recent)) {
            Row row = Objects.requireNonNull(edit.before() != null ? edit.before() : edit.after());
            edit(row.table(), row.id(), /* before= */ edit.after(), /* after= */ edit.before());
        }
        recent.clear();
    }

    /** One for each row that differs, the deletions first, as they may free a value that must be unique. */
    public List<Tables.Edit> edits() {
        List<Tables.Edit> edits = new ArrayList<>();
        known.values()
                .forEach(table -> table.edited.forEach((id, after) -> {
                    Optional<Row> before = table.saved.getOrDefault(id, Optional.empty());
                    if (!before.equals(after)) {
                        edits.add(new Tables.Edit(before.orElse(null), after.orElse(null)));
                    }
                }));
        edits.sort(Comparator.comparing((Tables.Edit edit) -> edit.after() != null)
                .thenComparing(edit -> edit.before() == null));
        return edits;
    }
}
