package app.reprise.collection.relink;

import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Relinking;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.RowChange;
import app.reprise.store.rows.Tables;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One file of a library with a draft of its changes. Nothing is written until it is saved. */
public final class OpenLibrary implements Closeable {
    /** The names of two notes: how the library wrote the copy's path and the heir's. */
    private static final String FROM = "from";

    private static final String TO = "to";

    /**
     * @param follows whether its entries can be pointed at the heir at all
     * @param loss what would be lost, or why they cannot
     */
    public record Fate(boolean follows, Optional<Cause> loss) {}

    private final Player player;
    private final Tables tables;
    private final Draft draft;
    private final List<Relinking> made = new ArrayList<>();

    OpenLibrary(Player player, Path file, boolean toWrite) throws IOException {
        this.player = player;
        tables = player.open(file, toWrite);
        draft = new Draft(tables);
    }

    /**
     * Drafts each in turn, so that a later copy meets what the earlier ones gave. Returns the fates of those that have entries.
     *
     * @param takesEffect whether one with this fate is to stay in the draft
     */
    public Map<Succession, Fate> follow(List<Succession> successions, BiPredicate<Succession, Fate> takesEffect)
            throws IOException {
        Locations locations = new Locations(
                draft,
                player,
                successions.stream()
                        .flatMap(files -> Stream.of(files.copy(), files.heir()))
                        .collect(Collectors.toSet()));
        Map<Succession, Fate> fates = new LinkedHashMap<>();
        for (Succession files : successions) {
            Cancellation.check();
            List<Move> moves = new ArrayList<>();
            Fate fate;
            try {
                for (Locations.Location from : locations.of(files.copy())) {
                    if (has(from.value())) {
                        Locations.Location to = locations
                                .ofHeir(files, from)
                                .orElseThrow(() -> new RefusedException(Failure.HEIR_OUT_OF_REACH.with()));
                        Move move = new Move(draft, player.layout(), files, from.value(), to.value(), to.path());
                        player.follow(move);
                        locations.add(files.heir(), to);
                        moves.add(move);
                    }
                }
                fate = new Fate(
                        true,
                        moves.stream().flatMap(move -> move.losses.stream()).findFirst());
            } catch (RefusedException e) {
                fate = new Fate(false, Optional.of(e.why()));
            }
            if (!moves.isEmpty() || !fate.follows) {
                fates.put(files, fate);
                if (fate.follows && takesEffect.test(files, fate)) {
                    moves.stream().filter(move -> !move.changes.isEmpty()).forEach(this::note);
                    draft.keep();
                }
                draft.discard();
            }
        }
        return fates;
    }

    private void note(Move move) {
        move.notes.putAll(Map.of(FROM, move.from, TO, move.to));
        made.add(new Relinking(move.files.copy(), move.files.heir(), move.notes, move.changes));
    }

    private boolean has(Object location) throws IOException {
        for (Map.Entry<String, String> column : player.layout().locations().entrySet()) {
            if (!draft.where(column.getKey(), column.getValue(), location).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** What {@link #follow} has drafted. */
    public List<Relinking> relinkings() {
        return List.copyOf(made);
    }

    /** Whether these were saved, if nothing else has changed the library since. */
    public boolean shows(List<Relinking> relinkings) throws IOException {
        return new Reversal(draft, player.layout())
                .shows(relinkings.get(relinkings.size() - 1).changes());
    }

    /** It passes over a copy that has an entry again, so it can be done twice. */
    public void undo(List<Relinking> relinkings) throws IOException {
        Reversal reversal = new Reversal(draft, player.layout());
        for (int i = relinkings.size() - 1; i >= 0; i--) {
            Relinking one = relinkings.get(i);
            Object from = one.notes().getOrDefault(FROM, Row.NULL);
            if (from.equals(one.notes().get(TO)) ? isDescribedAsLeft(one) : !has(from)) {
                player.beforeUndo(draft, one);
                reversal.undo(one.changes());
                draft.keep();
            }
        }
    }

    /** For a file that kept its path: whether any of its rows still describes the heir. */
    private boolean isDescribedAsLeft(Relinking one) throws IOException {
        for (RowChange change : one.changes()) {
            if (!change.deletes() && new Reversal(draft, player.layout()).shows(List.of(change))) {
                return true;
            }
        }
        return false;
    }

    /** In one transaction or rename. */
    public void save(Tables.Replacing file) throws IOException {
        List<Tables.Edit> edits = draft.edits();
        if (!edits.isEmpty()) {
            tables.save(edits, file);
        }
    }

    @Override
    public void close() throws IOException {
        tables.close();
    }
}
