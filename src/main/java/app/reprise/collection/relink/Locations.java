package app.reprise.collection.relink;

import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Row;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How one library names some files. It may reach them through links, and then reaches their heirs the same way. */
final class Locations {
    /** @param path as the library has it, with its links */
    record Location(Object value, Path path) {}

    private final Spelling spelling;
    private final Map<Path, Set<Location>> byFile = new HashMap<>();
    private final Map<Path, Path> realFolders = new HashMap<>();

    Locations(Draft draft, Player player, Set<Path> files) throws IOException {
        spelling = player.spelling();
        Set<Path> names = files.stream().map(Path::getFileName).collect(Collectors.toSet());
        for (Map.Entry<String, String> column : player.layout().locations().entrySet()) {
            for (Object value : draft.values(column.getKey(), column.getValue())) {
                spelling.read(Row.bytesOf(value))
                        .filter(path -> names.contains(path.getFileName()))
                        .ifPresent(path -> add(
                                real(FileNames.folderOf(path)).resolve(path.getFileName()), new Location(value, path)));
            }
        }
    }

    private Path real(Path folder) {
        return realFolders.computeIfAbsent(folder, RealPath::of);
    }

    void add(Path file, Location location) {
        byFile.computeIfAbsent(file, any -> new LinkedHashSet<>()).add(location);
    }

    List<Location> of(Path file) {
        return List.copyOf(byFile.getOrDefault(file, Set.of()));
    }

    /** The one that it has, or else one like the copy's. Empty if the library cannot name it. */
    Optional<Location> ofHeir(Succession files, Location copy) {
        if (files.keepsItsPath()) {
            return Optional.of(copy);
        }
        Path heir = files.heir();
        return of(heir).stream()
                .findFirst()
                .or(() -> Stream.iterate(copy.path.getParent(), Objects::nonNull, Path::getParent)
                        .filter(folder -> heir.startsWith(real(folder)))
                        .findFirst()
                        .map(folder -> folder.resolve(heir.subpath(real(folder).getNameCount(), heir.getNameCount())))
                        .flatMap(path -> spelling.write(path)
                                .flatMap(bytes -> like(copy.value, bytes))
                                .map(value -> new Location(value, path))));
    }

    /** A library that keeps paths as text cannot have a name that is no UTF-8. */
    private static Optional<Object> like(Object other, byte[] bytes) {
        Object value = other instanceof String ? new String(bytes, StandardCharsets.UTF_8) : ByteBuffer.wrap(bytes);
        return Optional.of(value).filter(written -> Arrays.equals(Row.bytesOf(written), bytes));
    }
}
