package app.reprise.collection.relink;

import app.reprise.support.system.OperatingSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The programs whose libraries are written, and whether they run. */
public enum Program {
    BEETS("beets", "beet", true),
    MIXXX("Mixxx", "mixxx", true),
    MPD("MPD", "mpd", true),
    RHYTHMBOX("Rhythmbox", "rhythmbox", false),
    STRAWBERRY("Strawberry", "strawberry", true);

    private static final Path PROCESSES = Path.of("/proc");
    private static final Pattern PYTHON = Pattern.compile("(?i)python[\\d.]*");

    final String label;
    private final String command;

    /** Whether it has its database open for as long as it runs. */
    private final boolean holdsOpen;

    Program(String label, String command, boolean holdsOpen) {
        this.label = label;
        this.command = command;
        this.holdsOpen = holdsOpen;
    }

    /** The ids of their processes, which change whenever one is started or closed. */
    public static List<Long> running() {
        return ProcessHandle.allProcesses()
                .filter(process -> {
                    String name = nameOf(process);
                    return Stream.of(values()).anyMatch(program -> program.command.equals(name));
                })
                .map(ProcessHandle::pid)
                .sorted()
                .toList();
    }

    /** Where the system does not show a process's files, any of that name counts. */
    boolean isUsing(Path library) {
        return ProcessHandle.allProcesses()
                .anyMatch(process -> nameOf(process).equals(command) && (!holdsOpen || mayHold(process, library)));
    }

    /** A script goes by its own name, and not by its interpreter's. */
    private static String nameOf(ProcessHandle process) {
        try {
            if (OperatingSystem.CURRENT == OperatingSystem.UNIX && Files.isDirectory(PROCESSES.resolve("self"))) {
                // Nix wraps a program as ".name-wrapped".
                return Files.readString(PROCESSES.resolve(process.pid() + "/comm"), StandardCharsets.ISO_8859_1)
                        .strip()
                        .replaceAll("^\\.|-wra.*", "");
            }
        } catch (IOException ended) {
            return "";
        }
        ProcessHandle.Info info = process.info();
        return Stream.concat(info.command().stream(), info.arguments().stream().flatMap(Stream::of))
                .map(word -> word.substring(word.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT))
                .filter(name -> !PYTHON.matcher(name).matches())
                .findFirst()
                .orElse("");
    }

    private static boolean mayHold(ProcessHandle process, Path library) {
        try (Stream<Path> open = Files.list(PROCESSES.resolve(process.pid() + "/fd"))) {
            return open.anyMatch(descriptor -> isSame(descriptor, library));
        } catch (IOException | UncheckedIOException hidden) {
            return process.isAlive();
        }
    }

    private static boolean isSame(Path descriptor, Path library) {
        try {
            return Files.isSameFile(descriptor, library);
        } catch (IOException closed) {
            return false;
        }
    }
}
