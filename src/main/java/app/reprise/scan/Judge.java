package app.reprise.scan;

import app.reprise.audio.AudioReader;
import app.reprise.audio.PcmFormat;
import app.reprise.match.Confirmer;
import app.reprise.match.Kind;
import app.reprise.match.Texture;
import app.reprise.match.Verdict;
import app.reprise.model.Content;
import app.reprise.model.Inspection;
import app.reprise.model.Track;
import app.reprise.quality.Inspector;
import java.io.IOException;
import java.util.Optional;

/** Gives the verdict on two files, working it out once for each pair of stored contents. */
final class Judge {
    private final Stores stores;

    Judge(Stores stores) {
        this.stores = stores;
    }

    /** For two tracks of a scan. */
    Verdict verdict(Track a, Track b) throws IOException {
        Optional<Verdict> known = known(a.content(), b.content());
        return known.isPresent()
                ? known.get()
                : listen(Specimen.stored(a, stores.contents()), Specimen.stored(b, stores.contents()));
    }

    Verdict verdict(Specimen a, Specimen b) throws IOException {
        Optional<Verdict> known = known(a.track().content(), b.track().content());
        return known.isPresent() ? known.get() : listen(a, b);
    }

    /** The track with its inspection, which is made and stored if there is none. */
    Track inspected(Track track) throws UnreadableFile {
        return inspected(track, () -> Inspector.inspect(track.path()));
    }

    /** Likewise; if that takes a reading, it also fills the tape. */
    Track inspected(Track track, Tape tape) throws UnreadableFile {
        return inspected(track, () -> {
            try (AudioReader reader = AudioReader.open(track.path(), PcmFormat.EXACT)) {
                tape.attachTo(reader);
                Inspection inspection = Inspector.inspect(reader);
                tape.finish(reader);
                return inspection;
            }
        });
    }

    private Track inspected(Track track, CrashGuard.Read<Inspection> inspect) throws UnreadableFile {
        Content content = track.content();
        if (content.inspection() != null) {
            return track;
        }
        Inspection inspection = UnreadableFile.naming(track.path(), inspect);
        requireUnchanged(track);
        if (content.id() != Content.UNSTORED) {
            stores.contents().saveInspection(content.id(), inspection);
        }
        return new Track(track.path(), track.stamp(), content.inspected(inspection), track.isProtected());
    }

    Optional<Verdict> known(Content a, Content b) {
        if (a.hash().equals(b.hash())) {
            return Optional.of(Verdict.exact(Kind.IDENTICAL, a.audio().seconds()));
        }
        return stores.pairs().verdict(a.id(), b.id());
    }

    private Verdict listen(Specimen a, Specimen b) throws IOException {
        Verdict verdict;
        if (a.texture() == Texture.SILENT || b.texture() == Texture.SILENT) {
            verdict = Verdict.UNRELATED;
        } else if (haveSameSamples(a.track(), b.track())) {
            verdict = Verdict.exact(Kind.SAME_AUDIO, a.track().audio().seconds());
        } else {
            verdict = a.texture() == Texture.VARIED && b.texture() == Texture.VARIED
                    ? Confirmer.judge(a, b)
                    : Verdict.UNRELATED;
            requireUnchanged(a.track());
            requireUnchanged(b.track());
        }
        long first = a.track().content().id();
        long second = b.track().content().id();
        if (first != Content.UNSTORED && second != Content.UNSTORED) {
            stores.pairs().saveVerdict(first, second, verdict);
        }
        return verdict;
    }

    private boolean haveSameSamples(Track a, Track b) throws UnreadableFile {
        return Shape.of(a.audio()).equals(Shape.of(b.audio()))
                && inspected(a).content().hasSameSamplesAs(inspected(b).content());
    }

    /** What was heard in a file that changed meanwhile must not be stored under its old content. */
    private static void requireUnchanged(Track track) throws UnreadableFile {
        UnreadableFile.naming(track.path(), () -> FileStamps.requireUnchanged(track.path(), track.stamp()));
    }
}
