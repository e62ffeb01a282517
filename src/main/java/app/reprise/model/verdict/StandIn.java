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
        boolean vetoed = !verdict.kind().isDuplicate()
                || verdict.soundDifferences().stream().anyMatch(found -> found.speaksAgainstKeepingOnly(Side.A));
        return vetoed ? Optional.empty() : verdict.proof().forKeeping(Side.A);
    }

    /** The same for either file. */
    public static Proof eachWay(Verdict verdict) {
        return new Proof(
                evidence(verdict).orElse(null), evidence(verdict.swapped()).orElse(null));
    }
}
