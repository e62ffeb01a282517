package app.reprise.support.system;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The system's per-user places for data. */
public final class DataFolder {
    private final Map<String, String> environment;
    private final String accountHome;

    public DataFolder(Map<String, String> environment, String accountHome) {
        this.environment = environment;
        this.accountHome = accountHome;
    }

    public static DataFolder ofUser() {
        return new DataFolder(System.getenv(), System.getProperty("user.home"));
    }

    public static Path defaultDatabase() {
        return ofUser().ofReprise(OperatingSystem.CURRENT).resolve("reprise.db");
    }

    /** On Linux and macOS. */
    public Path home() {
        return absolute("HOME").orElseGet(() -> Path.of(accountHome));
    }

    /** Where freedesktop.org puts the data of all programs, and the trash. */
    public Path freedesktop() {
        return absolute("XDG_DATA_HOME").orElseGet(() -> home().resolve(".local/share"));
    }

    /** Where freedesktop.org puts the settings of all programs. */
    public Path freedesktopSettings() {
        return absolute("XDG_CONFIG_HOME").orElseGet(() -> home().resolve(".config"));
    }

    Path ofReprise(OperatingSystem host) {
        return switch (host) {
            case WINDOWS ->
                absolute("LOCALAPPDATA")
                        .orElseGet(() -> Path.of(accountHome, "AppData/Local"))
                        .resolve("Reprise");
            case MAC -> home().resolve("Library/Application Support/Reprise");
            case UNIX -> freedesktop().resolve("reprise");
        };
    }

    private Optional<Path> absolute(String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
