package app.reprise.scan.compare;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.match.Matchability;
import app.reprise.match.Recording;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import app.reprise.scan.read.DecodedFile;
import app.reprise.scan.read.SampleCache;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.StoredContent;
import app.reprise.support.Failure;
import app.reprise.support.system.FileKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A file ready to be compared with another. */
public record FileRecording(Track track, TrackFingerprint print, Matchability matchability, SampleCache cache)
        implements Recording {

    /** A track with a stored content, which is decoded only if no more than its opening has been. */
    static FileRecording stored(Track track, ContentStore contents, SampleCache cache) throws UnreadableFileException {
        long id = track.content().id();
        Matchability matchability = contents.matchability(id);
        return matchability == Matchability.OPENING_ONLY
                ? UnreadableFileException.naming(track.path(), () -> decoded(track.path(), track.stamp()))
                : new FileRecording(track, contents.fingerprint(id), matchability, cache);
    }

    /** Any file, decoded only if its bytes are unknown. Adds nothing to the database. */
    public static FileRecording of(Path file, ContentStore contents) throws UnreadableFileException {
        return UnreadableFileException.naming(file, () -> {
            Path path = file.toRealPath();
            if (Set.of(FileKind.FOLDER, FileKind.SPECIAL).contains(FileKind.of(path))) {
                throw new AudioException(
                        Files.isDirectory(path) ? Failure.IS_A_FOLDER.with() : Failure.IS_A_DEVICE.with());
            }
            FileStamp stamp = FileStampReader.of(path);
            Optional<StoredContent> known = contents.find(ContentHash.of(path)).filter(StoredContent::isDecoded);
            return known.isPresent()
                    ? stored(new Track(path, stamp, known.get().content(), false), contents, SampleCache.NONE)
                    : decoded(path, stamp);
        });
    }

    private static FileRecording decoded(Path path, FileStamp stamp) throws AudioException {
        DecodedFile whole = DecodedFile.of(path, null, null);
        Content content = new Content(Content.UNSTORED, whole.hash(), whole.audio(), whole.tags(), null);
        return new FileRecording(
                new Track(path, stamp, content, false), whole.print(), whole.matchability(), SampleCache.NONE);
    }

    @Override
    public AudioProperties audio() {
        return track.audio();
    }

    @Override
    public Samples open(int sampleRate, int channels, int startSecond) throws UnreadableFileException {
        PcmFormat format = PcmFormat.floats(sampleRate, channels);
        // A seek may land a little off, and a verdict must not depend on whether the samples were cached.
        Optional<Samples> cached = startSecond == 0
                ? UnreadableFileException.naming(track.path(), () -> cache.open(track, format))
                : Optional.empty();
        if (cached.isPresent()) {
            return cached.get();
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
