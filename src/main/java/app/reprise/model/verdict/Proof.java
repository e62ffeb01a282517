package app.reprise.model.verdict;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What measuring showed for keeping only {@code a}, and for keeping only {@code b}. */
public record Proof(@Nullable Evidence forA, @Nullable Evidence forB) {
    public static final Proof NONE = new Proof(null, null);

    public static Proof eitherWay(Evidence evidence) {
        return new Proof(evidence, evidence);
    }

    /** What the kind alone shows. */
    public static Proof of(MatchKind kind) {
        return switch (kind) {
            case IDENTICAL -> eitherWay(Evidence.SAME_BYTES);
            case SAME_AUDIO -> eitherWay(Evidence.SAME_SAMPLES);
            default -> NONE;
        };
    }

    public Optional<Evidence> forKeeping(Side side) {
        return Optional.ofNullable(side == Side.A ? forA : forB);
    }

    public Proof swapped() {
        return new Proof(forB, forA);
    }
}
