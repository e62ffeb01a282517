package app.reprise.audio.tags;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jaudiotagger.audio.aiff.AiffTagReader;
import org.jaudiotagger.audio.exceptions.CannotReadException;
import org.jaudiotagger.audio.flac.FlacTagReader;
import org.jaudiotagger.audio.mp4.Mp4TagReader;
import org.jaudiotagger.audio.ogg.OggVorbisTagReader;
import org.jaudiotagger.audio.wav.WavTagReader;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.images.Artwork;
import org.jspecify.annotations.Nullable;

/** The way in to Jaudiotagger, which logs loudly and fails on bad files in every way there is. */
final class JaudiotaggerAdapter {

    private static final char REPLACEMENT = 0xfffd;

    // Held here because the logging system forgets the level of a logger that nobody refers to.
    private static final Logger LOG = Logger.getLogger("org.jaudiotagger");

    static {
        LOG.setLevel(Level.OFF);
        LOG.setUseParentHandlers(false);
    }

    private JaudiotaggerAdapter() {}

    /** Through its readers of tags alone, which go by no extension and are far quicker than those of whole files. */
    static Optional<Tag> ownTag(Path file, String demuxer) {
        return attempt(() -> switch (demuxer) {
            case "flac" -> new FlacTagReader().read(file);
            case "mov" -> new Mp4TagReader().read(file);
            case "wav" -> new WavTagReader("").read(file);
            case "aiff" -> new AiffTagReader("").read(file);
            case "ogg" -> vorbisTag(file);
            default -> null;
        });
    }

    /** This reader takes a {@code File}, and a name that does not survive as one might lead to another file. */
    private static @Nullable Tag vorbisTag(Path file) throws IOException, CannotReadException {
        if (!file.toFile().toPath().equals(file)) {
            return null;
        }
        try (RandomAccessFile ogg = new RandomAccessFile(file.toFile(), "r")) {
            return new OggVorbisTagReader().read(ogg);
        }
    }

    static List<Artwork> pictures(Tag tag) {
        return attempt(tag::getArtworkList).orElse(List.of());
    }

    /** @param onlyFirst for a number, of which its list gives "3/12" whole */
    static List<String> values(Tag tag, FieldKey key, boolean onlyFirst) {
        // Where it met bytes that are not UTF-8 they are gone, but FFmpeg's reading still has them.
        return attempt(() -> onlyFirst ? List.of(tag.getFirst(key)) : List.copyOf(tag.getAll(key)))
                .or(() -> attempt(() -> List.of(tag.getFirst(key))))
                .filter(texts -> texts.stream().allMatch(text -> text.indexOf(REPLACEMENT) < 0))
                .orElse(List.of());
    }

    static <T> Optional<T> attempt(Callable<@Nullable T> call) {
        try {
            return Optional.ofNullable(call.call());
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            // It allocates whatever a corrupt length field asks for. FFmpeg's tags then stand in.
            return Optional.empty();
        }
    }
}
