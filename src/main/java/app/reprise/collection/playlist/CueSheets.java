package app.reprise.collection.playlist;

import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A CUE sheet's times fit one file to the sample, so the file that it names must stay. */
public final class CueSheets {
    private CueSheets() {}

    public static boolean isCueSheet(Path file) {
        return ListFormat.of(file).equals(Optional.of(ListFormat.CUE));
    }

    /** Those of the copies that a sheet needs, each with the cause in words. */
    public static Map<Path, Cause> needing(Set<Path> sheets, Set<Path> copies) {
        if (sheets.isEmpty()) {
            return Map.of();
        }
        PathLookup lookup = new PathLookup(copies);
        Map<Path, Cause> needed = new HashMap<>();
        for (Path sheet : sheets) {
            Path folder = RealPath.of(FileNames.folderOf(sheet));
            String name = PathText.of(sheet);
            try {
                read(sheet, lookup).files().forEach(file -> needed.put(file, Failure.NAMED_BY_SHEET.with(name)));
            } catch (IOException e) {
                lookup.copiesIn(folder)
                        .forEach(file -> needed.putIfAbsent(file, Failure.MAY_BE_NAMED.with(name, Causes.of(e))));
            }
        }
        needed.keySet().retainAll(copies);
        return needed;
    }

    /** @param lookup of the files that a name with another extension or folder may mean */
    public static CueSheet read(Path sheet, PathLookup lookup) throws IOException {
        Path folder = RealPath.of(FileNames.folderOf(sheet));
        ListText list = ListText.read(sheet);
        CueSheet layout = CueSheet.parse(list.text(), Set.of());
        List<ListFormat.Span> entries = ListFormat.CUE.entries(list.text());
        // An image is often renamed together with its sheet, whose text stays as it was. "Album.flac.cue" names it in
        // full.
        String ownStem = stem(PathLookup.foldedName(sheet));
        List<String> ownStems = layout.ofOneFile() || entries.size() == 1 ? List.of(ownStem, stem(ownStem)) : List.of();
        Set<Path> files = entries.stream()
                .flatMap(span ->
                        named(
                                EntryInterpretation.of(span.in(list.text()), list, ListFormat.CUE),
                                ownStems,
                                folder,
                                lookup)
                                .stream())
                .collect(Collectors.toUnmodifiableSet());
        return new CueSheet(files, layout.starts(), layout.tracks(), layout.ofOneFile());
    }

    private static List<Path> named(
            List<EntryInterpretation> meanings, List<String> ownStems, Path folder, PathLookup lookup) {
        for (EntryInterpretation meaning : meanings) {
            List<Path> files = lookup.find(meaning.location(), folder);
            if (!files.isEmpty()) {
                return files;
            }
        }
        // Rippers name the WAV that was encoded afterwards, or a path on another computer. Players then look next door.
        Set<String> stems = meanings.stream()
                .flatMap(meaning -> meaning.location().names().stream().reduce((earlier, later) -> later).stream())
                .map(name -> stem(PathLookup.fold(name)))
                .collect(Collectors.toCollection(HashSet::new));
        stems.addAll(ownStems);
        return lookup.copiesIn(folder).stream()
                .filter(copy -> stems.contains(stem(PathLookup.foldedName(copy))))
                .toList();
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.\\w+$", "");
    }
}
