package app.reprise.importing;

import app.reprise.collection.playlist.PlaylistEntries;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes CUE sheets and checksum lists follow the new names of their tracks. */
final class NamingFiles {
    private static final Pattern NAME = Pattern.compile("(?i)(?!\\._).*\\.(cue|md5|sfv|ffp|st5|sha\\d*(sum)?)");
    private static final int LARGEST = 1 << 20;

    private NamingFiles() {}

    static boolean isOne(Path file) {
        return NAME.matcher(PathText.nameOf(file)).matches();
    }

    /** Empty unless it is UTF-8, in which any name can be written. Its tracks then keep their names. */
    static Optional<String> textOf(Path file) {
        try {
            return Files.size(file) > LARGEST ? Optional.empty() : Optional.of(Files.readString(file));
        } catch (IOException notUtf8) {
            return Optional.empty();
        }
    }

    /**
     * Empty if nothing in it changes.
     *
     * @param places of the tracks beside it
     */
    static Optional<byte[]> renamed(Path file, Path target, Map<Path, Path> places) {
        Map<String, String> names = new HashMap<>();
        places.forEach((track, place) -> {
            String line = PlaylistEntries.lineFor(place, FileNames.folderOf(target));
            String old = PlaylistEntries.lineFor(track, FileNames.folderOf(file));
            // Rippers name the WAV that was encoded afterwards.
            Stream.of(
                            old,
                            old.replace('/', '\\'),
                            old.substring(
                                            0,
                                            old.length()
                                                    - FileNames.extension(track).length()) + ".wav")
                    .filter(any -> !old.equals(line))
                    .flatMap(name -> Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                            .map(form -> Normalizer.normalize(name, form)))
                    .forEach(name -> names.put(name, line));
        });
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Pattern named = Pattern.compile(names.keySet().stream()
                .sorted(Comparator.comparingInt((String name) -> -name.length()).thenComparing(name -> name))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?m)(?<=^|[\"*( \\x{feff}/])(?:", ")(?=$|[\") :])")));
        return textOf(file)
                .flatMap(text -> Optional.of(named.matcher(text)
                                .replaceAll(name ->
                                        Matcher.quoteReplacement(names.getOrDefault(name.group(), name.group()))))
                        .filter(changed -> !changed.equals(text)))
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    }
}
