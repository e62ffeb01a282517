package app.reprise.testing;

import app.reprise.match.Recording;
import app.reprise.model.track.Content;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.scan.compare.FileRecording;
import app.reprise.scan.read.DecodedFile;
import app.reprise.scan.read.SampleCache;
import java.io.IOException;
import java.nio.file.Path;

/** Files as {@link Recording}s, decoded and inspected without a database. */
public final class Recordings {
    private Recordings() {}

    public static FileRecording of(Path file) throws IOException {
        DecodedFile decoded = DecodedFile.of(file, Tags.NONE, SampleCache.NONE);
        Content content =
                new Content(Content.UNSTORED, decoded.hash(), decoded.audio(), Tags.NONE, decoded.inspection());
        return new FileRecording(
                new Track(file, new FileStamp(0, 0, 0, ""), content, false),
                decoded.print(),
                decoded.matchability(),
                SampleCache.NONE);
    }

    public static FileRecording of(Path file, float[][] sound) throws IOException {
        return of(TestAudio.write(file, sound, Music.RATE));
    }
}
