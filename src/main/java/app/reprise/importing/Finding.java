package app.reprise.importing;

import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.result.Heir;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.Survey;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one track of a source stands to the library, whatever else the source holds.
 *
 * @param owned for one that is owned, what becomes of its tags
 */
record Finding(
        Survey.SourceFile file,
        ImportStatus status,
        ImportReason reason,
        Survey.@Nullable Match match,
        Donation owned) {
    private static final double LONGEST_SONG_SECONDS = 600;

    /** Throws {@link UncheckedIOException} if a file cannot be read. */
    static Finding of(Survey.SourceFile file, Holdings holdings, AlbumImages images) {
        Track track = file.track();
        Optional<Finding> owned = file.matches().stream()
                .filter(match -> holdsSoundOf(match.track(), track, match.verdict()))
                .map(match -> new Finding(
                        file,
                        ImportStatus.OWNED,
                        match.verdict().kind() == MatchKind.IDENTICAL ? ImportReason.SAME_BYTES : ImportReason.AS_GOOD,
                        match,
                        Donation.of(track, heirOf(file, match), holdings)))
                .min(Comparator.comparingInt(
                                (Finding finding) -> finding.owned.left().size())
                        .thenComparingInt(finding -> finding.owned.carries().size()));
        Optional<Finding> nearest = file.matches().stream()
                .map(match -> against(match, file))
                .min(Comparator.comparingInt(Finding::precedence));
        return owned.or(() -> nearest.filter(finding -> finding.status != ImportStatus.VERSION))
                .or(() -> Optional.of(new Finding(
                                file,
                                ImportStatus.UNDECIDED,
                                ImportReason.OTHER_FORM,
                                nearest.map(Finding::match).orElse(null),
                                Donation.NONE))
                        .filter(any -> images.isOwnedInOtherForm(track)))
                .or(() -> nearest)
                .orElse(new Finding(file, ImportStatus.NEW, ImportReason.NOT_IN_LIBRARY, null, Donation.NONE));
    }

    /** Whether the old file is the same track of the same album, damaged or broken off. A lossless file's header shows a cut. */
    private static boolean mends(Track track, Track old, Verdict verdict) {
        boolean isSameTrack = !track.tags().trackNumber().isEmpty()
                && track.tags().trackNumber().equals(old.tags().trackNumber())
                && !AlbumNames.titleKey(old.tags().album()).isEmpty()
                && AlbumNames.titleKey(track.tags().album())
                        .equals(AlbumNames.titleKey(old.tags().album()));
        boolean isCut = verdict.kind() == MatchKind.CONTAINS
                && verdict.bContainsA()
                && !old.audio().lossless()
                && CarryRules.shiftOf(verdict) < 1
                && TitleFolding.fold(track.tags().title())
                        .equals(TitleFolding.fold(old.tags().title()));
        return isSameTrack
                && !track.audio().damaged()
                && !track.audio().hasVideo()
                && !old.audio().hasVideo()
                && track.audio().seconds() > old.audio().seconds() - 1
                && (isCut
                        || (old.audio().damaged()
                                && verdict.sharedSeconds() > old.audio().seconds() / 2));
    }

    /** The same album's track, wherever the best sound is. */
    private static Heir heirOf(Survey.SourceFile file, Survey.Match holder) {
        String album = AlbumNames.titleKey(file.track().tags().album());
        Survey.Match heir = Stream.concat(Stream.of(holder), file.matches().stream())
                .filter(match -> !album.isEmpty()
                        && match.verdict().kind().isDuplicate()
                        && album.equals(AlbumNames.titleKey(match.track().tags().album())))
                .findFirst()
                .orElse(holder);
        return new Heir(heir.track(), CarryRules.shiftOf(heir.verdict()));
    }

    /** @param verdict with the holder as {@code a} */
    static boolean holdsSoundOf(Track holder, Track track, Verdict verdict) {
        boolean hasHoles = holder.audio().damaged() && !verdict.differences().isEmpty();
        return StandIn.evidence(verdict).isPresent()
                && !hasHoles
                && (!track.audio().hasVideo() || verdict.kind() == MatchKind.IDENTICAL);
    }

    private static Finding against(Survey.Match match, Survey.SourceFile file) {
        Track track = file.track();
        Track old = match.track();
        Verdict verdict = match.verdict();
        Proof proof = StandIn.eachWay(verdict.swapped());
        BiFunction<ImportStatus, ImportReason, Finding> finding =
                (status, reason) -> new Finding(file, status, reason, match, Donation.NONE);
        if (UpgradeFinder.improves(track, proof) || UpgradeFinder.completes(track, old) || mends(track, old, verdict)) {
            Inspection inspection = track.content().inspection();
            boolean isSuspect = inspection != null && inspection.suspicion() != Inspection.Suspicion.NONE;
            return finding.apply(
                    ImportStatus.BETTER,
                    old.audio().damaged() || !verdict.kind().isDuplicate()
                            ? ImportReason.MENDS_DAMAGE
                            : isSuspect ? ImportReason.SUSPECT : ImportReason.BETTER_SOUND);
        } else if (track.audio().hasVideo()) {
            return finding.apply(ImportStatus.VERSION, ImportReason.HAS_PICTURE);
        } else if (old.audio().damaged()
                && !track.audio().damaged()
                && verdict.sharedSeconds() > old.audio().seconds() / 2) {
            return finding.apply(ImportStatus.UNDECIDED, ImportReason.MATCH_DAMAGED);
        } else if (verdict.kind().isDuplicate()) {
            return finding.apply(ImportStatus.UNDECIDED, ImportReason.TOSS_UP);
        }
        // A song is no excerpt of the mix or the album image that holds it.
        boolean isExcerpt = verdict.kind() == MatchKind.CONTAINS
                && !verdict.bContainsA()
                && old.audio().seconds() < LONGEST_SONG_SECONDS;
        return finding.apply(ImportStatus.VERSION, isExcerpt ? ImportReason.EXCERPT : ImportReason.DIFFERS);
    }

    private int precedence() {
        return 2
                        * List.of(ImportStatus.BETTER, ImportStatus.UNDECIDED, ImportStatus.VERSION)
                                .indexOf(status)
                + (reason == ImportReason.MENDS_DAMAGE || reason == ImportReason.EXCERPT ? 0 : 1);
    }

    Track track() {
        return file.track();
    }

    Path path() {
        return file.track().path();
    }

    /** Equal for all copies of one recording in the sources. */
    Path recording() {
        return file.best();
    }

    /** The same against the match in that album, where it beats several. */
    Finding preferring(Path album) {
        return status != ImportStatus.BETTER
                ? this
                : file.matches().stream()
                        .filter(other -> other.track().path().startsWith(album))
                        .map(other -> against(other, file))
                        .filter(other -> other.status == status)
                        .findFirst()
                        .orElse(this);
    }
}
