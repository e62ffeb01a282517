package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import java.nio.file.Path;
import java.util.List;

/**
 * How the files of some sources stand to a library. All paths are real.
 *
 * @param files the audio files of the sources that could be read, in order of path
 * @param libraryFiles all audio files of the library
 * @param around of the library alone
 * @param skipped in the library too
 */
public record Survey(
        List<SourceFile> files,
        List<AlbumFile> libraryFiles,
        Surroundings around,
        List<ImageMatch> images,
        List<SkippedFile> skipped) {
    /** A file of the library. In the verdict it is {@code a}, and the source's file {@code b}. */
    public record Match(Track track, Verdict verdict) {}

    /**
     * @param best the one to keep among its duplicates in the sources, which may be itself
     * @param matches the duplicates first
     */
    public record SourceFile(Track track, Path best, List<Match> matches) {}
}
