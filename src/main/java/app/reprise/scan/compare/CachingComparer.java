package app.reprise.scan.compare;

import app.reprise.match.Matchability;
import app.reprise.match.align.FingerprintPair;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.match.verify.Comparison;
import app.reprise.match.verify.RecordingComparer;
import app.reprise.model.track.Content;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Verdict;
import app.reprise.quality.compare.DuplicateJudge;
import app.reprise.scan.read.SampleCache;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.Stores;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Gives the verdict on two files, working it out once for each pair of stored contents. */
public final class CachingComparer {
    private static final double UNLIKE_SAMPLES = 0.15;

    private final Stores stores;

    private final BiConsumer<Long, Inspection> saveInspection;

    public CachingComparer(Stores stores) {
        this(stores, stores.contents()::saveInspection);
    }

    public CachingComparer(Stores stores, BiConsumer<Long, Inspection> saveInspection) {
        this.stores = stores;
        this.saveInspection = saveInspection;
    }

    /** For two tracks of a scan, of which no verdict is known. */
    Verdict compare(Track a, Track b, SampleCache cache) throws IOException {
        return compare(
                FileRecording.stored(a, stores.contents(), cache), FileRecording.stored(b, stores.contents(), cache));
    }

    public Verdict verdict(FileRecording a, FileRecording b) throws IOException {
        Optional<Verdict> known = known(a.track().content(), b.track().content());
        return known.isPresent() ? known.get() : compare(a, b);
    }

    private Track inspected(Track track) throws UnreadableFileException {
        return inspected(track, SampleCache.NONE);
    }

    /** The track with its inspection. If there is none, it is made and stored, and the sound kept in the cache. */
    Track inspected(Track track, SampleCache cache) throws UnreadableFileException {
        Content content = track.content();
        if (content.inspection() != null) {
            return track;
        }
        boolean stored = content.id() != Content.UNSTORED;
        // A twin's inspection, or an earlier comparison's, may have come meanwhile.
        Inspection inspection =
                stored ? stores.contents().get(content.id()).content().inspection() : null;
        if (inspection == null) {
            inspection = UnreadableFileException.naming(track.path(), () -> cache.inspect(track.path()));
            requireUnchanged(track);
            if (stored) {
                saveInspection.accept(content.id(), inspection);
            }
        }
        return new Track(track.path(), track.stamp(), content.inspected(inspection), track.isProtected());
    }

    public Optional<Verdict> known(Content a, Content b) {
        if (a.hash().equals(b.hash())) {
            return Optional.of(Verdict.exact(MatchKind.IDENTICAL, a.audio().seconds()));
        }
        return stores.pairs()
                .verdict(a.id(), b.id())
                .or(() -> Optional.of(
                                Verdict.exact(MatchKind.SAME_AUDIO, a.audio().seconds())
                                        .with(Proof.eitherWay(Evidence.SAME_PACKETS)))
                        .filter(same -> stores.contents().haveSamePackets(a.id(), b.id())));
    }

    private Verdict compare(FileRecording a, FileRecording b) throws IOException {
        Verdict verdict = a.matchability() == Matchability.SILENT || b.matchability() == Matchability.SILENT
                ? Verdict.UNRELATED
                : ofSounds(a, b);
        long first = a.track().content().id();
        long second = b.track().content().id();
        if (first != Content.UNSTORED && second != Content.UNSTORED) {
            stores.pairs().saveVerdict(first, second, verdict);
        }
        return verdict;
    }

    private Verdict ofSounds(FileRecording a, FileRecording b) throws IOException {
        Optional<Verdict> butForGain = GainComparer.compare(a, b);
        if (butForGain.isEmpty() && mayHaveSameSamples(a, b) && haveSameSamples(a.track(), b.track())) {
            return Verdict.exact(MatchKind.SAME_AUDIO, a.track().audio().seconds());
        }
        Verdict verdict = butForGain.isPresent() ? butForGain.get() : onTheAudio(a, b);
        requireUnchanged(a.track());
        requireUnchanged(b.track());
        return verdict;
    }

    /** Always in one order, so that the verdict is the same whichever file came first. */
    private Verdict onTheAudio(FileRecording a, FileRecording b) throws IOException {
        if (a.track().content().hash().compareTo(b.track().content().hash()) > 0) {
            return onTheAudio(b, a).swapped();
        }
        Comparison comparison = RecordingComparer.compare(a, b);
        PairMeasurements measured = comparison.measurements();
        return measured == null
                ? comparison.verdict()
                : DuplicateJudge.judge(
                        comparison.verdict(),
                        measured,
                        new DuplicateJudge.Copy(a, inspected(a.track()).content()),
                        new DuplicateJudge.Copy(b, inspected(b.track()).content()));
    }

    /** Spares the decoding of two files that merely have one length. Equal samples in other types change a bit or two. */
    private static boolean mayHaveSameSamples(FileRecording a, FileRecording b) {
        return SampleDimensions.of(a.audio()).equals(SampleDimensions.of(b.audio()))
                && (a.matchability() != Matchability.VARIED
                        || FingerprintPair.of(a.print().items(), b.print().items())
                                        .bitErrorRate(0, a.print().items().length, 0)
                                < UNLIKE_SAMPLES);
    }

    private boolean haveSameSamples(Track a, Track b) throws UnreadableFileException {
        return inspected(a).content().hasSameSamplesAs(inspected(b).content());
    }

    /** What was measured in a file that changed meanwhile must not be stored under its old content. */
    private static void requireUnchanged(Track track) throws UnreadableFileException {
        UnreadableFileException.naming(
                track.path(), () -> FileStampReader.requireUnchanged(track.path(), track.stamp()));
    }
}
