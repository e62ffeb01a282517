package app.reprise.cli.common;

import app.reprise.model.ScanRequest;
import app.reprise.scan.Engine;
import app.reprise.support.path.PathText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that answers for an encrypted library. It changes the setting that the window has too. */
public final class IgnoreLibraryOption {
    private static final Path NONE = Path.of("none");

    @Option(
            names = "--ignore-library",
            paramLabel = "FILE",
            description =
                    "An encrypted library that needs nothing outside its own media folder. It is remembered; 'none' forgets all. May be repeated.")
    private List<Path> libraries = new ArrayList<>();

    public void applyTo(Engine engine, Subcommand command) {
        for (Path library : libraries) {
            if (library.equals(NONE)) {
                engine.putSetting(ScanRequest.IGNORED_LIBRARIES_SETTING, "");
            } else if (Files.notExists(library)) {
                throw command.wrongUsage("--ignore-library cannot take " + PathText.of(library) + ": no such file.");
            } else {
                engine.ignoreLibrary(library);
            }
        }
    }
}
