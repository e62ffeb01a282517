package app.reprise.model.health;

import app.reprise.model.Sentences;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.LossyCodec;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a file is not what it claims to be.
 *
 * @param codec the lossy one that it went through, where that can be told
 * @param figures those that its sentence takes
 * @param places where it can be heard, in order of time; at most the first few dozen
 */
public record Problem(Reason reason, @Nullable LossyCodec codec, List<Double> figures, List<Dropout> places) {

    public static final int MOST_PLACES = 50;

    /** The worst first. */
    public enum Kind {
        DAMAGED,
        DROPOUTS,
        LOSSY_SOURCE,
        RE_ENCODED,
        UPSAMPLED,
        CLIPPED,
        PADDED_DEPTH,
        MONO_AS_STEREO,
        /** Only a suspicion. */
        LOW_PASS;

        /** As in the reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public enum Reason {
        LOST_SOUND(Kind.DAMAGED),
        BROKEN(Kind.DAMAGED),
        WRONG_MD5(Kind.DAMAGED),
        SILENT_GAPS(Kind.DROPOUTS),
        CODEC_FRAMES(Kind.LOSSY_SOURCE),

        TOO_NARROW(Kind.RE_ENCODED),
        LOWER_RATE(Kind.UPSAMPLED),
        FLAT_PEAKS(Kind.CLIPPED),
        EMPTY_BITS(Kind.PADDED_DEPTH),
        ONE_CHANNEL(Kind.MONO_AS_STEREO),
        STEEP_END(Kind.LOW_PASS);

        private final Kind kind;

        Reason(Kind kind) {
            this.kind = kind;
        }

        public Problem with(double... figures) {
            return new Problem(this, null, Arrays.stream(figures).boxed().toList(), List.of());
        }

        /** Its figures are their number and the first one's second. */
        public Problem at(long count, List<Dropout> places) {
            return new Problem(
                    this,
                    null,
                    List.of((double) count, places.get(0).start()),
                    places.stream().limit(MOST_PLACES).toList());
        }
    }

    public Kind kind() {
        return reason.kind;
    }

    public boolean isSuspicion() {
        return kind() == Kind.LOW_PASS;
    }

    /** A lower-case phrase. */
    public String detail() {
        return Sentences.of(reason, codec != null ? new Object[] {codec.label()} : figures.toArray());
    }
}
