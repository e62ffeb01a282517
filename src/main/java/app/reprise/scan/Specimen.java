package app.reprise.scan;

import app.reprise.audio.AudioException;
import app.reprise.audio.AudioProperties;
import app.reprise.audio.AudioReader;
import app.reprise.audio.Dropout;
import app.reprise.match.Recording;
import app.reprise.match.Texture;
import app.reprise.match.TrackPrint;
import app.reprise.model.Content;
import app.reprise.model.ContentHash;
import app.reprise.model.FileStamp;
import app.reprise.model.Track;
import app.reprise.store.ContentStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file ready to be compared with another. */
record Specimen(
        Track track,
        TrackPrint print,
        Texture texture,
        @Nullable Tape tape) implements Recording {
    static Specimen stored(Track track, ContentStore contents) {
        return new Specimen(
                track,
                contents.fingerprint(track.content().id()),
                contents.texture(track.content().id()),
                null);
    }

    /** Any file, decoded only if its bytes are unknown. Adds nothing to the database. */
    static Specimen of(Path file, ContentStore contents) throws UnreadableFile {
        return UnreadableFile.naming(file, () -> {
            Path path = file.toRealPath();
            if (!Files.isRegularFile(path)) {
                throw new AudioException(Files.isDirectory(path) ? "it is a folder, not a file" : SkipList.SPECIAL);
            }
            FileStamp stamp = FileStamps.of(path);
            ContentHash hash = ContentHash.of(path);
            Optional<Content> known = contents.find(hash);
            if (known.isPresent()) {
                return stored(new Track(path, stamp, known.get(), false), contents);
            }
            Decoding decoding = Decoding.of(path);
            Content content = new Content(Content.UNSTORED, hash, decoding.audio(), decoding.tags(), null);
            return new Specimen(new Track(path, stamp, content, false), decoding.print(), decoding.texture(), null);
        });
    }

    Specimen playing(Tape recorded) {
        return new Specimen(track, print, texture, recorded.isPlayable() ? recorded : null);
    }

    @Override
    public String name() {
        return track.content().hash().hex();
    }

    @Override
    public AudioProperties audio() {
        return track.audio();
    }

    @Override
    public Samples open(int startSecond) throws UnreadableFile {
        // A seek may land a little off, and a verdict must not depend on whether there was a tape.
        if (tape != null && startSecond == 0) {
            return tape.play();
        }
        AudioReader reader = UnreadableFile.naming(track.path(), () -> AudioReader.open(track.path(), Tape.FORMAT));
        return new Samples() {
            private boolean placed = startSecond == 0;

            @Override
            public int read(float[] interleaved) throws UnreadableFile {
                return UnreadableFile.naming(track.path(), () -> {
                    if (!placed) {
                        reader.seek(startSecond);
                        placed = true;
                    }
                    return reader.read(interleaved);
                });
            }

            @Override
            public List<Dropout> dropouts() {
                return reader.dropouts();
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }
}
