package app.reprise.bench;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times an import of real files into a {@link LargeLibrary}, against scanning and copying them alone: {@code ImportSpeed DATABASE EMPTY_FOLDER SOURCE [JAVA_OPTION...]}. It changes the database.
 */
final class ImportSpeed {
    private ImportSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path database = Path.of(args[0]);
        Path work = Files.createDirectories(Path.of(args[1])).toRealPath();
        Path source = Path.of(args[2]).toRealPath();
        Path music = work.resolve("music");
        String[] options = Arrays.copyOfRange(args, 3, args.length);
        RescanSpeed.fill(database, music);
        ScanRun.of(music, database, options).print("the library");
        ScanRun.of(source, work.resolve("empty.db"), options).print("the source alone");
        long start = System.nanoTime();
        copy(source, Files.createDirectory(work.resolve("copies")));
        System.out.printf(Locale.ROOT, "%-34s %6.1f s%n", "copying it", (System.nanoTime() - start) / 1e9);
        ScanRun.printImport(source, music, database, options);
    }

    private static void copy(Path source, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(source.relativize(file));
                Files.createDirectories(target.getParent());
                try (FileChannel copy = FileChannel.open(Files.copy(file, target), StandardOpenOption.WRITE)) {
                    copy.force(true);
                }
            }
        }
    }
}
