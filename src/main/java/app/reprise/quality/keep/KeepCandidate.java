package app.reprise.quality.keep;

import app.reprise.model.need.CollectionPlace;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.SoundDifference;
import java.util.List;

/**
 * A copy with all that the keep rules ask about it.
 *
 * @param preference how surely the user chose it, or 0
 * @param shortcomings its own, as {@code B}, and those of the one copy that all were compared with, as {@code A}
 * @param proof likewise, as {@code StandIn} gives it
 * @param paddingSeconds how much more silence it has than that copy, if they differ in nothing else
 */
public record KeepCandidate(
        Track track,
        int preference,
        List<SoundDifference> shortcomings,
        Proof proof,
        double paddingSeconds,
        CollectionPlace place) {}
