package app.reprise.collection.playlist;

import app.reprise.support.Causes;
import app.reprise.support.FileNames;
import app.reprise.support.PathText;
import app.reprise.support.RealPath;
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
    public static Map<Path, String> needing(Set<Path> sheets, Set<Path> copies) {
        PathLookup lookup = new PathLookup(copies);
        Map<Path, String> needed = new HashMap<>();
        for (Path sheet : sheets) {
            Path folder = RealPath.of(FileNames.folderOf(sheet));
            String name = "the CUE sheet " + PathText.of(sheet);
            try {
                ListText list = ListText.read(sheet);
                for (ListFormat.Span span : ListFormat.CUE.entries(list.text())) {
                    named(EntryInterpretation.of(span.in(list.text()), list, ListFormat.CUE), sheet, folder, lookup)
                            .forEach(file -> needed.put(file, name + " names it"));
                }
            } catch (IOException e) {
                lookup.copiesIn(folder)
                        .forEach(file ->
                                needed.putIfAbsent(file, name + " may name it, and cannot be read: " + Causes.of(e)));
            }
        }
        needed.keySet().retainAll(copies);
        return needed;
    }

    private static List<Path> named(List<EntryInterpretation> meanings, Path sheet, Path folder, PathLookup lookup) {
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
        // An image is often renamed together with its sheet, whose text stays as it was. "Album.flac.cue" names it in
        // full.
        stems.addAll(List.of(stem(PathLookup.foldedName(sheet)), stem(stem(PathLookup.foldedName(sheet)))));
        return lookup.copiesIn(folder).stream()
                .filter(copy -> stems.contains(stem(PathLookup.foldedName(copy))))
                .toList();
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.\\w+$", "");
    }
}
