package app.reprise.collection.references;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The samples that projects and instruments play: Ableton Live, Reaper, LMMS, Hydrogen and SFZ. */
final class Projects {
    private static final Pattern REAPER_FILE =
            Pattern.compile("(?m)^[ \\t]*FILE (?:\"([^\"\\r\\n]*)\"|'([^'\\r\\n]*)'|`([^`\\r\\n]*)`|(\\S+))");

    private Projects() {}

    static void ableton(Path file, Consumer<Reference> sink) throws IOException {
        XmlElement.each(file, "FileRef", reference -> {
            XmlElement relative = reference.child("RelativePath");
            // Before Live 11, a path is a list of folders, and the name stands apart.
            String name = reference.child("Name").attribute("Value");
            sink.accept(
                    name.isEmpty()
                            ? Reference.played(
                                    relative.attribute("Value"),
                                    reference.child("Path").attribute("Value"))
                            : Reference.played(
                                    folders(relative) + name,
                                    "/" + folders(reference.child("SearchHint").child("PathHint")) + name));
        });
    }

    private static String folders(XmlElement path) {
        return path.all("RelativePathElement")
                .map(element -> element.attribute("Dir"))
                .map(folder -> (folder.isEmpty() ? ".." : folder) + "/")
                .collect(Collectors.joining());
    }

    static void reaper(Path file, Consumer<Reference> sink) throws IOException {
        REAPER_FILE
                .matcher(BoundedInput.text(file))
                .results()
                .forEach(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull)
                        .map(Reference::played)
                        .forEach(sink));
    }

    /** A relative path starts at one of LMMS's sample folders, and so is found by its end. */
    static void lmms(Path file, Consumer<Reference> sink) throws IOException {
        Set<String> players = Set.of("audiofileprocessor", "sampletco", "sampleclip", "slicert", "tripleoscillator");
        XmlElement.each(
                file,
                (name, depth) -> players.contains(name),
                player -> player.attributes().forEach((key, value) -> {
                    if (key.equals("src") || key.startsWith("userwavefile")) {
                        sink.accept(Reference.played(value.replaceFirst("^(user|factory)sample:|^local:", "")));
                    }
                }));
    }

    /** A song names a sample by its kit, wherever that is installed. */
    static void hydrogen(Path file, Consumer<Reference> sink) throws IOException {
        XmlElement.each(
                file, (name, depth) -> name.equals("instrument") || name.equals("playbackTrackFilename"), element -> {
                    String kit = element.child("drumkitPath").text().isEmpty()
                            ? element.child("drumkit").text()
                            : element.child("drumkitPath").text();
                    fileNames(element)
                            .forEach(name -> sink.accept(
                                    kit.isEmpty() || name.matches("(?s)(/|\\w:).*")
                                            ? Reference.played(name)
                                            : Reference.played(kit + "/" + name)));
                });
    }

    private static Stream<String> fileNames(XmlElement element) {
        return element.name().toLowerCase(Locale.ROOT).endsWith("filename")
                ? Stream.of(element.text())
                : element.children().stream().flatMap(Projects::fileNames);
    }
}
