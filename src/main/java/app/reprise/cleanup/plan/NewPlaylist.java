package app.reprise.cleanup.plan;

import app.reprise.collection.playlist.PlaylistEntries;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A playlist that an import writes for the library's files.
 *
 * @param isWhole whether it holds all that its source does, as it does not of a program's library
 */
public record NewPlaylist(List<Entry> entries, boolean isWhole) implements NewContent {
    /**
     * @param file where its song is before the import; null if it leads to none
     * @param comes whether that is in the source
     */
    public record Entry(String text, @Nullable Path file, boolean comes) {
        private Optional<Path> place(Map<Path, Path> places) {
            return Optional.ofNullable(file).map(was -> places.getOrDefault(was, comes ? null : was));
        }
    }

    @Override
    public byte[] bytes(Path folder, Map<Path, Path> places) {
        return entries.stream()
                .map(entry -> entry.place(places)
                        .map(file -> PlaylistEntries.lineFor(file, folder))
                        .orElseGet(() -> PlaylistEntries.lineFor(entry.text)))
                .collect(Collectors.joining("\n", "#EXTM3U\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public boolean isReady(Map<Path, Path> places) {
        return entries.stream().allMatch(entry -> !entry.comes || places.containsKey(entry.file));
    }
}
