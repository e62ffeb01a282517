package app.reprise.scan.verify;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.match.Matchability;
import app.reprise.match.Recording;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.AudioProperties;
import app.reprise.model.Content;
import app.reprise.model.ContentHash;
import app.reprise.model.Dropout;
import app.reprise.model.FileStamp;
import app.reprise.model.LossyTraces;
import app.reprise.model.Track;
import app.reprise.quality.source.LossySourceDetector;
import app.reprise.scan.read.DecodedFile;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.cache.ContentStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file ready to be compared with another. */
public record FileRecording(
        Track track,
        TrackFingerprint print,
        Matchability matchability,
        @Nullable PcmCache cache) implements Recording {
    static FileRecording stored(Track track, ContentStore contents) {
        return new FileRecording(
                track,
                contents.fingerprint(track.content().id()),
                contents.matchability(track.content().id()),
                null);
    }

    /** Any file, decoded only if its bytes are unknown. Adds nothing to the database. */
    public static FileRecording of(Path file, ContentStore contents) throws UnreadableFileException {
        return UnreadableFileException.naming(file, () -> {
            Path path = file.toRealPath();
            if (!Files.isRegularFile(path)) {
                throw new AudioException(Files.isDirectory(path) ? "it is a folder, not a file" : SkipLog.SPECIAL);
            }
            FileStamp stamp = FileStampReader.of(path);
            ContentHash hash = ContentHash.of(path);
            Optional<Content> known = contents.find(hash);
            if (known.isPresent()) {
                return stored(new Track(path, stamp, known.get(), false), contents);
            }
            DecodedFile decoding = DecodedFile.of(path);
            Content content = new Content(Content.UNSTORED, hash, decoding.audio(), decoding.tags(), null);
            return new FileRecording(
                    new Track(path, stamp, content, false), decoding.print(), decoding.matchability(), null);
        });
    }

    FileRecording readingFrom(PcmCache recorded) {
        return new FileRecording(track, print, matchability, recorded.isComplete() ? recorded : null);
    }

    @Override
    public AudioProperties audio() {
        return track.audio();
    }

    @Override
    public LossyTraces lossyTraces() throws UnreadableFileException {
        return UnreadableFileException.naming(track.path(), () -> LossySourceDetector.detect(track.path(), audio()));
    }

    @Override
    public Samples open(int sampleRate, int channels, int startSecond) throws UnreadableFileException {
        PcmFormat format = PcmFormat.floats(sampleRate, channels);
        // A seek may land a little off, and a verdict must not depend on whether the samples were cached.
        if (cache != null && startSecond == 0 && format.equals(PcmCache.FORMAT)) {
            return cache.open();
        }
        AudioReader reader = UnreadableFileException.naming(track.path(), () -> AudioReader.open(track.path(), format));
        return new Samples() {
            private boolean placed = startSecond == 0;

            @Override
            public int read(float[] interleaved) throws UnreadableFileException {
                return UnreadableFileException.naming(track.path(), () -> {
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
