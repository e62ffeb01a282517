package app.reprise.cleanup.playlist;

import app.reprise.cleanup.disk.RefusedException;
import app.reprise.support.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Points the entries that name a copy at the file kept in its place. All else in a playlist stays byte for byte. */
public final class Playlists {
    /** An entry before and after. */
    public record Entry(Path copy, String before, String after) {}

    /**
     * @param before the playlist as it was read, and {@code after} as it should become
     * @param problems why entries that name a copy, or may do so, stay as they are
     */
    public record Repair(byte[] before, byte[] after, List<Entry> entries, List<String> problems) {}

    private final Map<Path, Path> keepers;
    private final PathLookup lookup;

    /** @param keepers for each copy, the file kept in its place */
    public Playlists(Map<Path, Path> keepers) {
        this.keepers = keepers;
        this.lookup = new PathLookup(keepers.keySet());
    }

    public static boolean isPlaylist(Path file) {
        return ListFormat.of(file).filter(format -> format != ListFormat.CUE).isPresent();
    }

    public Repair repair(Path playlist) throws IOException {
        ListFormat format = ListFormat.of(playlist).orElseThrow();
        ListText list = ListText.read(playlist);
        List<ListFormat.Span> spans = format.entries(list.text());
        EntryFormatter rewording = new EntryFormatter(playlist, list, format, spans);
        StringBuilder text = new StringBuilder();
        List<Entry> entries = new ArrayList<>();
        Set<String> problems = new LinkedHashSet<>();
        int copied = 0;
        for (ListFormat.Span span : spans) {
            String before = span.in(list.text());
            try {
                Optional<Named> named = copyNamedBy(EntryInterpretation.of(before, list, format), rewording.folder());
                if (named.isPresent()) {
                    EntryInterpretation meaning = named.get().meaning();
                    EntryFormatter.Wording after = rewording.entryFor(
                            Objects.requireNonNull(keepers.get(named.get().copy())), before, meaning);
                    text.append(list.text(), copied, span.start()).append(after.stored());
                    copied = span.end();
                    entries.add(new Entry(
                            named.get().copy(),
                            meaning.location().scheme() + meaning.location().path(),
                            after.shown()));
                }
            } catch (RefusedException refusal) {
                problems.add("line " + rewording.lineAt(span.start()) + " stays as it is: " + refusal.getMessage());
            }
        }
        text.append(list.text(), copied, list.text().length());
        return new Repair(list.bytesWith(list.text()), list.bytesWith(text.toString()), entries, List.copyOf(problems));
    }

    private record Named(Path copy, EntryInterpretation meaning) {}

    private Optional<Named> copyNamedBy(List<EntryInterpretation> meanings, Path folder) throws RefusedException {
        if (meanings.stream()
                .allMatch(meaning -> lookup.namesakes(meaning.location()).isEmpty())) {
            return Optional.empty();
        }
        for (EntryInterpretation meaning : meanings) {
            List<Path> files = lookup.find(meaning.location(), folder);
            Optional<Path> copy = files.stream().filter(keepers::containsKey).findFirst();
            if (copy.isPresent() && files.size() > 1) {
                throw new RefusedException(
                        meaning.location().path() + " fits several files whose names differ only in case or accents");
            }
            if (!files.isEmpty()) {
                return copy.map(path -> new Named(path, meaning));
            }
        }
        for (EntryInterpretation meaning : meanings) {
            for (Path copy : lookup.namesakes(meaning.location())) {
                if (!meaning.location().root().isEmpty()) {
                    throw new RefusedException(meaning.location().path()
                            + " is not a path on this computer, though it may mean " + PathText.of(copy));
                }
            }
        }
        return Optional.empty();
    }
}
