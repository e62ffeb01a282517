package app.reprise.model.verdict;

import java.util.Optional;

/** The one rule for a sound. Marks, the choice of the file to keep and a clean-up's last check all ask it. */
public final class StandIn {
    private StandIn() {}

    /**
     * Why nothing of the sound of {@code b} would be lost with it, while {@code a} stays. Only a proof gives evidence, and
     * anything that speaks against {@code a} takes it away.
     */
    public static Optional<Evidence> evidence(Verdict verdict) {
        Optional<Evidence> shown = verdict.proof().forKeeping(Side.A);
        // A gain can be set back exactly, so which file came first matters only to the choice between them.
        boolean reversible = verdict.proof().forA() == Evidence.SAME_BUT_GAIN;
        boolean vetoed = !verdict.kind().isDuplicate()
                || verdict.soundDifferences().stream()
                        .filter(found -> !(reversible && found.aspect() == SoundDifference.Aspect.MADE_FROM_OTHER))
                        .anyMatch(found -> found.speaksAgainstKeepingOnly(Side.A));
        return vetoed ? Optional.empty() : shown;
    }

    /** The same for either file. */
    public static Proof eachWay(Verdict verdict) {
        return new Proof(
                evidence(verdict).orElse(null), evidence(verdict.swapped()).orElse(null));
    }
}
