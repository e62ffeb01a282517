package app.reprise.store.cache;

import app.reprise.model.track.Dropout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers as stored text, with spaces between. A place is its start and its length. */
final class NumberText {
    private NumberText() {}

    static String of(List<Double> values) {
        return values.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    static String ofPlaces(List<Dropout> places) {
        return of(places.stream()
                .flatMap(place -> Stream.of(place.start(), place.seconds()))
                .toList());
    }

    static List<Double> parse(String text) {
        return Stream.of(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(Double::valueOf)
                .toList();
    }

    static List<Dropout> parsePlaces(String text) {
        List<Double> times = parse(text);
        return IntStream.range(0, times.size() / 2)
                .mapToObj(i -> new Dropout(times.get(2 * i), times.get(2 * i + 1)))
                .toList();
    }
}
