package app.reprise.packaging;

import app.reprise.cli.RepriseCommand;
import app.reprise.support.system.OperatingSystem;
import app.reprise.ui.RepriseApp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Window;

/**
 * Scans a tune in two formats and shows the result in a window without a display: {@code TrialRun FOLDER}. It proves
 * that an installer's runtime and libraries can scan, and loads the classes worth archiving. Only on Linux, where it is
 * known to work, must the window open too.
 */
public final class TrialRun {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final long DRAWING_MILLIS = 2000;

    private TrialRun() {}

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        String database = "--db=" + folder.resolve("reprise.db");
        scan(folder, database);
        if (!showsResults(database)) {
            System.err.println("The window did not open. Are Pango and a font installed?");
            System.exit(OperatingSystem.CURRENT == OperatingSystem.UNIX ? 1 : 0);
        }
        System.exit(0);
    }

    private static void scan(Path folder, String database) throws Exception {
        Path music = Files.createDirectories(folder.resolve("music"));
        Files.write(music.resolve("tune.wav"), TuneFiles.wav());
        Files.write(music.resolve("tune.au"), TuneFiles.paddedAu());
        Path report = folder.resolve("report.json");
        int status = reprise("scan", database, "--format=json", "--output=" + report, music.toString());
        if (status != 0 || !Files.readString(report).contains("same-recording")) {
            throw new IllegalStateException("The packaged Reprise did not find the copies; see " + report);
        }
    }

    private static boolean showsResults(String database) throws Exception {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        Thread window = new Thread(() -> reprise(database));
        window.start();
        Instant end = Instant.now().plus(PATIENCE);
        while (window.isAlive() && Instant.now().isBefore(end)) {
            Thread.sleep(DRAWING_MILLIS);
            if (hasSelectedGroup()) {
                Thread.sleep(DRAWING_MILLIS);
                return true;
            }
        }
        return false;
    }

    private static boolean hasSelectedGroup() {
        try {
            return CompletableFuture.supplyAsync(
                            () -> Window.getWindows().stream()
                                    .anyMatch(window -> window.getScene().lookup(".list-cell:selected") != null),
                            Platform::runLater)
                    .completeOnTimeout(false, DRAWING_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        } catch (IllegalStateException notStartedYet) {
            return false;
        }
    }

    private static int reprise(String... args) {
        return RepriseCommand.run(args, RepriseApp::open);
    }
}
