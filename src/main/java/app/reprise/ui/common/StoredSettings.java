package app.reprise.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The window's values in the database. Every call blocks. */
public record StoredSettings(Function<String, Optional<String>> reader, BiConsumer<String, String> writer) {
    public Optional<String> get(String key) {
        return reader.apply(key);
    }

    public void put(String key, Object value) {
        writer.accept(key, value.toString());
    }

    public List<String> lines(String key) {
        return get(key).orElse("").lines().toList();
    }

    public void putLines(String key, Stream<String> lines) {
        put(key, lines.collect(Collectors.joining("\n")));
    }
}
