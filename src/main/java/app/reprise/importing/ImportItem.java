package app.reprise.importing;

import app.reprise.audio.AudioExtensions;
import app.reprise.model.Sentences;
import app.reprise.model.need.Spared;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import app.reprise.scan.Survey;
import app.reprise.support.Cause;
import app.reprise.support.path.Located;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file of a source, or a folder that could not be looked into, and what is to become of it.
 *
 * @param track null if it was not read as audio
 * @param failure why not, if it should have been
 * @param match the file of the library that it was judged against
 * @param holder the file that holds its sound or its bytes: one of the library, or one of the source that comes
 * @param donation what it has besides that which the library lacks
 * @param place where it would come as a file of its own, a name that is free
 */
public record ImportItem(
        Path path,
        FileStamp stamp,
        @Nullable Track track,
        ImportStatus status,
        ImportReason reason,
        @Nullable Cause failure,
        Survey.@Nullable Match match,
        @Nullable Path holder,
        Donation donation,
        Path place,
        Set<ImportChoice> options,
        ImportChoice choice)
        implements Located {

    /** Stays as it is if that cannot be chosen. */
    public ImportItem choosing(ImportChoice wanted) {
        return options.contains(wanted)
                ? new ImportItem(
                        path, stamp, track, status, reason, failure, match, holder, donation, place, options, wanted)
                : this;
    }

    /** With the choice that leaves nothing of it behind, and takes nothing from the library. */
    public ImportItem brought() {
        if (comes() || isNeedless() || (reason == ImportReason.UNPACKED && failure == null)) {
            return this;
        }
        return choosing(
                options.contains(ImportChoice.RESCUE) && donation.left().isEmpty()
                        ? ImportChoice.RESCUE
                        : ImportChoice.ADD);
    }

    /** For an import that rewrites no file of the library. */
    public ImportItem withoutCarrying() {
        return new ImportItem(
                path,
                stamp,
                track,
                status,
                reason,
                failure,
                match,
                holder,
                donation,
                place,
                options.stream().filter(option -> option != ImportChoice.RESCUE).collect(Collectors.toSet()),
                choice == ImportChoice.RESCUE ? ImportChoice.LEAVE : choice);
    }

    /** Whether the file itself is to come into the library. */
    public boolean comes() {
        return choice == ImportChoice.ADD || choice == ImportChoice.REPLACE;
    }

    /** Whether another file holds all that it does. */
    public boolean isNeedless() {
        return holder != null && donation.isEmpty();
    }

    public boolean isAudio() {
        return track != null || AudioExtensions.hasAudioName(path) || AudioExtensions.isUnopenedMusic(path);
    }

    /** A lower-case phrase. */
    public String detail() {
        return Stream.concat(
                        Stream.of(failure != null ? failure.words() : Sentences.of(reason)),
                        donation.lacking().stream().map(Spared::detail))
                .collect(Collectors.joining("; "));
    }

    /** For a file that was not read as audio. */
    static ImportItem ofOtherFile(
            Path path,
            FileStamp stamp,
            ImportStatus status,
            ImportReason reason,
            @Nullable Cause failure,
            @Nullable Path holder,
            Path place,
            boolean comes) {
        return new ImportItem(
                path,
                stamp,
                null,
                status,
                reason,
                failure,
                null,
                holder,
                Donation.NONE,
                place,
                EnumSet.of(ImportChoice.LEAVE, ImportChoice.ADD),
                comes ? ImportChoice.ADD : ImportChoice.LEAVE);
    }

    /** To be copied there, and not into the library. */
    public ImportItem copiedTo(Path elsewhere) {
        return new ImportItem(
                        path, stamp, track, status, reason, failure, match, holder, donation, elsewhere, options,
                        choice)
                .choosing(ImportChoice.ADD);
    }
}
