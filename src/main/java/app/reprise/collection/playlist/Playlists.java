package app.reprise.collection.playlist;

import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.WindowsFiles;
import app.reprise.support.system.WriteAccess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Points the entries that name a copy at the file kept in its place. All else in a playlist stays byte for byte. */
public final class Playlists {
    /** An entry before and after. */
    public record Entry(Path copy, String before, String after) {}

    /**
     * @param before the playlist as it was read, and {@code after} as it should become
     * @param size the number of all its entries
     * @param problems why entries that name a copy, or may do so, stay as they are
     * @param unrepaired the copies that those entries most likely name, each with the cause
     */
    public record Repair(
            byte[] before,
            byte[] after,
            List<Entry> entries,
            int size,
            List<Cause> problems,
            Map<Path, Cause> unrepaired) {}

    private final Map<Path, Path> keepers;
    private final List<Path> roots;
    private final PathLookup lookup;

    /**
     * @param keepers for each copy, the file kept in its place
     * @param roots the scanned folders, from which MPD and its like count their entries
     */
    public Playlists(Map<Path, Path> keepers, List<Path> roots) {
        this.keepers = keepers;
        this.roots = roots;
        this.lookup = new PathLookup(keepers.keySet());
    }

    public static boolean isPlaylist(Path file) {
        return ListFormat.of(file).filter(format -> format != ListFormat.CUE).isPresent();
    }

    /** Why the playlist may not be rewritten, if so. */
    public static Optional<Cause> obstacle(Path playlist, Predicate<Path> isProtected) {
        Path file = RealPath.of(playlist);
        if (isProtected.test(file)) {
            return Optional.of(Failure.PROTECTED.with());
        }
        if (WindowsFiles.isHeldOpen(file)) {
            return Optional.of(Failure.HELD_OPEN.with());
        }
        return WriteAccess.canReplace(file) ? Optional.empty() : Optional.of(Failure.READ_ONLY.with());
    }

    /** The copies that the playlist names and that would leave a dead entry in it, each with the cause. */
    public Map<Path, Cause> dependingOn(Path playlist, Predicate<Path> isProtected) throws IOException {
        Repair repair = repair(playlist);
        Map<Path, Cause> needed = new HashMap<>(repair.unrepaired);
        if (!repair.entries.isEmpty()) {
            obstacle(playlist, isProtected)
                    .ifPresent(cause -> repair.entries.forEach(entry -> needed.put(entry.copy, cause)));
        }
        return needed;
    }

    public Repair repair(Path playlist) throws IOException {
        ListText list = ListText.read(playlist);
        ListFormat format = ListFormat.of(playlist).orElseThrow().orAsWritten(list.text());
        List<ListFormat.Span> spans = format.entries(list.text());
        EntryFormatter formatter = new EntryFormatter(playlist, list, format, spans);
        Path home = RealPath.of(FileNames.folderOf(playlist));
        XmlBases bases = new XmlBases(format == ListFormat.XSPF ? list.text() : "");
        StringBuilder text = new StringBuilder();
        List<Entry> entries = new ArrayList<>();
        Set<Cause> problems = new LinkedHashSet<>();
        Map<Path, Cause> unrepaired = new HashMap<>();
        int copied = 0;
        for (ListFormat.Span span : spans) {
            String before = span.in(list.text());
            List<EntryInterpretation> meanings = EntryInterpretation.of(before, list, format);
            if (meanings.stream()
                    .allMatch(meaning -> lookup.namesakes(meaning.location()).isEmpty())) {
                continue;
            }
            Named named = find(
                    meanings,
                    Stream.concat(bases.folderAt(span.start(), home, lookup).stream(), roots.stream())
                            .toList());
            try {
                Optional<Path> copy = named.onlyCopy();
                if (copy.isPresent()) {
                    EntryFormatter.Wording after = formatter.entryFor(
                            Objects.requireNonNull(keepers.get(copy.get())), before, named.meaning, named.folder);
                    text.append(list.text(), copied, span.start()).append(after.stored());
                    copied = span.end();
                    entries.add(new Entry(
                            copy.get(),
                            named.meaning.location().scheme()
                                    + named.meaning.location().path(),
                            after.shown()));
                }
            } catch (RefusedException refusal) {
                problems.add(Failure.LINE_STAYS.with(formatter.lineAt(span.start()), refusal.why()));
                named.copies.forEach(copy -> unrepaired.put(copy, refusal.why()));
            }
        }
        text.append(list.text(), copied, list.text().length());
        return new Repair(
                list.bytesWith(list.text()),
                list.bytesWith(text.toString()),
                entries,
                spans.size(),
                List.copyOf(problems),
                unrepaired);
    }

    /** @param doubt why the entry cannot be repaired; null if it can */
    private record Named(
            List<Path> copies,
            EntryInterpretation meaning,
            Path folder,
            @Nullable Cause doubt) {
        Optional<Path> onlyCopy() throws RefusedException {
            if (doubt != null) {
                throw new RefusedException(doubt);
            }
            return copies.stream().findFirst();
        }
    }

    private Named find(List<EntryInterpretation> meanings, List<Path> folders) {
        for (Path folder : folders) {
            for (EntryInterpretation meaning : meanings) {
                List<Path> files = lookup.find(meaning.location(), folder);
                List<Path> copies = files.stream().filter(keepers::containsKey).toList();
                if (!files.isEmpty()) {
                    boolean ambiguous = !copies.isEmpty() && files.size() > 1;
                    return new Named(
                            copies,
                            meaning,
                            folder,
                            ambiguous
                                    ? Failure.AMBIGUOUS.with(meaning.location().path())
                                    : null);
                }
            }
        }
        for (EntryInterpretation meaning : meanings) {
            List<Path> likely = lookup.endingLike(meaning.location());
            for (Path copy : likely.isEmpty() ? lookup.namesakes(meaning.location()) : likely) {
                if (!meaning.location().root().isEmpty()) {
                    return new Named(
                            likely,
                            meaning,
                            copy,
                            Failure.FOREIGN_PATH.with(meaning.location().path(), PathText.of(copy)));
                }
            }
        }
        return new Named(List.of(), meanings.get(0), Path.of(""), null);
    }
}
