package app.reprise.ui.shell;

import app.reprise.support.system.DataFolder;
import app.reprise.support.system.OperatingSystem;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinReg;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Asks the system whether it is dark, which JavaFX 21 cannot tell. It blocks. */
final class SystemColours {
    private static final String PERSONALIZE = "Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";

    private SystemColours() {}

    static boolean areDark() {
        return switch (OperatingSystem.CURRENT) {
            case WINDOWS -> onWindows();
            case MAC -> saysDark(output("defaults", "read", "-g", "AppleInterfaceStyle"));
            case UNIX ->
                onUnix(
                        System.getenv(),
                        DataFolder.ofUser().freedesktopSettings(),
                        key -> output("gsettings", "get", "org.gnome.desktop.interface", key));
        };
    }

    /** @param gnome gives one of its settings, which most other desktops set too */
    static boolean onUnix(Map<String, String> environment, Path settings, UnaryOperator<String> gnome) {
        String forced = environment.getOrDefault("GTK_THEME", "");
        if (!forced.isEmpty()) {
            return saysDark(forced);
        }
        if (environment.getOrDefault("XDG_CURRENT_DESKTOP", "").contains("KDE")) {
            try (Stream<String> lines = Stream.concat(
                    linesOf(settings.resolve("kdeglobals")), linesOf(settings.resolve("kdedefaults/kdeglobals")))) {
                return lines.filter(line -> line.startsWith("ColorScheme="))
                        .findFirst()
                        .filter(SystemColours::saysDark)
                        .isPresent();
            }
        }
        String scheme = gnome.apply("color-scheme");
        return scheme.contains("prefer") ? saysDark(scheme) : saysDark(gnome.apply("gtk-theme"));
    }

    private static Stream<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream();
        } catch (IOException absent) {
            return Stream.empty();
        }
    }

    private static boolean onWindows() {
        try {
            return Advapi32Util.registryGetIntValue(WinReg.HKEY_CURRENT_USER, PERSONALIZE, "AppsUseLightTheme") == 0;
        } catch (Win32Exception unset) {
            return false;
        }
    }

    private static boolean saysDark(String text) {
        return text.toLowerCase(Locale.ROOT).contains("dark");
    }

    /** Empty if the program is missing, or takes more than a second. */
    private static String output(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream out = process.getInputStream()) {
                return process.waitFor(1, TimeUnit.SECONDS)
                        ? new String(out.readAllBytes(), StandardCharsets.UTF_8)
                        : "";
            } finally {
                process.destroy();
            }
        } catch (IOException missing) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }
}
