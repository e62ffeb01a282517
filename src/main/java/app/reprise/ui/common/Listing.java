package app.reprise.ui.common;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/** A list that is searched, filtered and sorted off the UI thread, and the item that is selected in it. */
public final class Listing<T> {
    private final Background background;
    private final Function<T, String> searchText;
    private final Function<T, List<?>> keys;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<List<T>> shown = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<T>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty hasItems = new SimpleBooleanProperty();
    private List<T> all = List.of();
    private UnaryOperator<List<T>> arrangement = UnaryOperator.identity();
    private Background.Job job = Background.Job.NONE;
    private int index = -1;
    private boolean keptOrder;
    private boolean rearranging;

    /**
     * @param searchText an item's text, folded as {@link Query} does it
     * @param keys an item shares one of them with what it was before a rescan
     */
    public Listing(Background background, Function<T, String> searchText, Function<T, List<?>> keys) {
        this.background = background;
        this.searchText = searchText;
        this.keys = keys;
        search.addListener((property, before, now) -> refresh(false, false));
    }

    public StringProperty search() {
        return search;
    }

    public ObservableValue<List<T>> shown() {
        return shown;
    }

    public ObservableValue<Optional<T>> selected() {
        return selected;
    }

    /** Whether there is anything to list, before searching and filtering. */
    public ObservableBooleanValue hasItems() {
        return hasItems;
    }

    /** The place of the selected item among those shown, or -1. */
    public int index() {
        return index;
    }

    /** The selected item stays selected; if it has gone, the one that takes its place is. */
    public void setItems(List<T> items) {
        setItems(items, false);
    }

    /** @param keepOrder whether the items that are shown stay where they are, with the new ones after them */
    public void setItems(List<T> items, boolean keepOrder) {
        all = items;
        hasItems.set(!items.isEmpty());
        refresh(true, keepOrder);
    }

    /** Whether the last change to what is shown left the earlier items in their places. */
    public boolean keptOrder() {
        return keptOrder;
    }

    /** Sets how the items that the search finds are filtered and sorted. It runs off the UI thread. */
    public void arrange(UnaryOperator<List<T>> filterAndSort) {
        arrangement = filterAndSort;
        refresh(false, false);
    }

    /** Sorts in the items that were added at the end. */
    public void sortAgain() {
        if (keptOrder) {
            refresh(true, false);
        }
    }

    public void select(int wanted) {
        List<T> items = shown.get();
        index = Math.min(Math.max(0, wanted), items.size() - 1);
        selected.set(index < 0 ? Optional.empty() : Optional.of(items.get(index)));
    }

    public void move(int steps) {
        select(index + steps);
    }

    private void refresh(boolean keepPlace, boolean keepOrder) {
        List<T> items = all;
        UnaryOperator<List<T>> arrange = arrangement;
        Query query = Query.of(search.get());
        rearranging |= !keepOrder;
        List<T> before = rearranging ? List.of() : shown.get();
        job.cancel();
        job = background.call(
                () -> inOrderOf(
                        before,
                        arrange.apply(items.stream()
                                .filter(item -> query.matches(() -> searchText.apply(item)))
                                .toList())),
                found -> {
                    int place = keepPlace ? placeOfSelected(found) : 0;
                    keptOrder = !before.isEmpty();
                    rearranging = false;
                    shown.set(found);
                    select(place);
                });
    }

    private List<T> inOrderOf(List<T> before, List<T> items) {
        if (before.isEmpty()) {
            return items;
        }
        Map<Object, Integer> places = new HashMap<>();
        IntStream.range(0, before.size())
                .forEach(place -> keys.apply(before.get(place)).forEach(key -> places.put(key, place)));
        return items.stream()
                .map(item -> Map.entry(
                        item,
                        keys.apply(item).stream()
                                .mapToInt(key -> places.getOrDefault(key, before.size()))
                                .min()
                                .orElseThrow()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private int placeOfSelected(List<T> items) {
        return selected.get().map(keys).stream()
                .flatMapToInt(wanted -> IntStream.range(0, items.size())
                        .filter(i -> !Collections.disjoint(keys.apply(items.get(i)), wanted)))
                .findFirst()
                .orElse(index);
    }
}
