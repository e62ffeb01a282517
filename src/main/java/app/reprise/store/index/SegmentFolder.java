package app.reprise.store.index;

import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder of an index, with a file for each segment. A file gets its name once it is whole. Nothing is synced, as
 * the checksums show what a power cut leaves.
 */
final class SegmentFolder {
    private static final String SUFFIX = ".segment";
    private static final Pattern NAME = Pattern.compile("[1-9]\\d{0,17}" + Pattern.quote(SUFFIX));

    private final Path folder;
    private final Path unfinished;

    SegmentFolder(Path folder) {
        this.folder = folder;
        unfinished = folder.resolve("unfinished");
    }

    /** Makes it if need be, and gives the numbers of its segments, the oldest first. */
    List<Long> prepare() throws IOException {
        if (Files.isRegularFile(folder)) {
            Files.delete(folder);
        }
        Files.createDirectories(folder);
        Files.deleteIfExists(unfinished);
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(PathText::nameOf)
                    .filter(NAME.asMatchPredicate())
                    .map(name -> Long.valueOf(name.substring(0, name.length() - SUFFIX.length())))
                    .sorted()
                    .toList();
        }
    }

    SegmentFile open(long number, int blocksAtOnce) throws SegmentFile.Unreadable {
        return new SegmentFile(file(number), number, blocksAtOnce);
    }

    Segment describe(long number) throws IOException {
        try (SegmentFile file = open(number, 0)) {
            return file.description();
        }
    }

    Segment add(long number, SegmentFile.Filler filler) throws IOException {

        try {
            Segment segment = SegmentFile.write(unfinished, number, filler);
            Files.move(unfinished, file(number), StandardCopyOption.ATOMIC_MOVE);
            return segment;
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** Of their live strips. */
    Segment addMerged(long number, List<Segment> segments) throws IOException {
        List<SegmentFile> files = new ArrayList<>();
        try {
            List<SegmentReader> readers = new ArrayList<>();
            for (Segment segment : segments) {
                files.add(open(segment.number(), SegmentFile.BLOCKS_IN_A_ROW));
                readers.add(new SegmentReader(segment, files.get(readers.size())));
            }
            return add(number, writer -> writer.merging(readers));
        } finally {
            for (SegmentFile file : files) {
                file.close();
            }
        }
    }

    void delete(long number) throws IOException {
        Files.deleteIfExists(file(number));
    }

    private Path file(long number) {
        return folder.resolve(number + SUFFIX);
    }
}
