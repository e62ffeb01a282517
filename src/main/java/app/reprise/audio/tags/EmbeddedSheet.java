package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.io.FileByteSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Reads the CUE sheet that an album image holds itself. */
public final class EmbeddedSheet {
    private EmbeddedSheet() {}

    /** From its tags, or made from FLAC's own block for it; the empty string if it has none. */
    public static String read(Path file) throws AudioException {
        List<String> found = new ArrayList<>();
        BiConsumer<String, String> sheets = (name, text) -> {
            if (name.equalsIgnoreCase("cuesheet")) {
                found.add(text);
            }
        };
        try (FileByteSource bytes = FileByteSource.open(file)) {
            ApeTag.forEachText(ApeTag.itemsOf(bytes), sheets);
            DetectedFormat format = DetectedFormat.of(bytes);
            try (Container container = format.container()) {
                ContainerMetadata.forEachField(container, sheets);
                // FFmpeg gives the block's tracks as chapters.
                if (format.demuxer().equals("flac")) {
                    found.add(ContainerMetadata.chapterStarts(container).stream()
                            .map(EmbeddedSheet::track)
                            .collect(Collectors.joining()));
                }
            }
        }
        return found.isEmpty() ? "" : found.get(0);
    }

    private static String track(double start) {
        long frames = Math.round(start * 75);
        return String.format(
                Locale.ROOT,
                "TRACK 01 AUDIO\nINDEX 01 %d:%02d:%02d\n",
                frames / 75 / 60,
                frames / 75 % 60,
                frames % 75);
    }
}
