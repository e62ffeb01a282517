package app.reprise.packaging;

import static org.bytedeco.ffmpeg.global.avutil.avutil_configuration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fails unless the notices name all that is bundled: {@code LicenceCheck NOTICES MAVEN-REPOSITORY CLASS-PATH}. */
public final class LicenceCheck {
    private static final Pattern PACKAGED_AS = Pattern.compile("Packaged as: (.*(?:\n {6}.*)*)");
    private static final Pattern LINKED = Pattern.compile("--enable-(lib\\S+|openssl|zlib|gpl|nonfree)");
    /** Taken from the system, by a part of FFmpeg that is left out. */
    private static final Set<String> NOT_BUNDLED = Set.of("libxcb", "libpulse");

    private LicenceCheck() {}

    public static void main(String[] args) throws IOException {
        List<String> missing = unnamed(
                Files.readString(Path.of(args[0])),
                artifacts(Path.of(args[1]), args[2]),
                avutil_configuration().getString());
        if (!missing.isEmpty()) {
            throw new IllegalStateException(args[0] + " has no 'Packaged as' for " + missing);
        }
    }

    static List<String> unnamed(String notices, List<String> artifacts, String ffmpegConfiguration) {
        Set<String> named = PACKAGED_AS
                .matcher(notices)
                .results()
                .flatMap(line -> Pattern.compile("[,\\s]+").splitAsStream(line.group(1)))
                .collect(Collectors.toSet());
        Stream<String> linked = LINKED.matcher(ffmpegConfiguration).results().map(flag -> flag.group(1));
        return Stream.concat(artifacts.stream(), linked)
                .filter(name -> !named.contains(name) && !NOT_BUNDLED.contains(name))
                .distinct()
                .toList();
    }

    /** A repository keeps a jar in GROUP/ARTIFACT/VERSION. */
    private static List<String> artifacts(Path repository, String classPath) {
        List<String> artifacts = Stream.of(classPath.split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.startsWith(repository))
                .map(jar -> jar.getName(jar.getNameCount() - 3).toString())
                .toList();
        if (artifacts.isEmpty()) {
            throw new IllegalArgumentException("No jar of the class path lies in " + repository);
        }
        return artifacts;
    }
}
