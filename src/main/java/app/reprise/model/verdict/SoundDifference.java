package app.reprise.model.verdict;

import app.reprise.model.Sentences;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a file's sound differs from another's with the same recording.
 *
 * @param side the file that it is said of
 * @param value a figure for that file, in the unit that the aspect's sentence gives
 * @param otherValue a second figure, usually the same one for the other file
 */
public record SoundDifference(Aspect aspect, Side side, double value, double otherValue) {
    /** Each either makes the two files versions, or is a shortcoming of one duplicate, or keeps both. */
    public enum Aspect {
        CHANNEL_LAYOUT(VersionKind.CHANNELS),
        CHANNEL_CONTENT(VersionKind.CHANNELS),
        EXTRA_PART(VersionKind.MIX),
        LOUD_PART(VersionKind.MIX),
        EXTRA_TREBLE(VersionKind.MIX),
        OTHER_MIX(VersionKind.MIX),
        WIDER_STEREO(VersionKind.MIX),
        COMPRESSED(VersionKind.MASTERING),
        LEVEL_CHANGES(VersionKind.MASTERING),
        EQUALISED(VersionKind.MASTERING),
        OTHER_SHORT_SOUND(VersionKind.MASTERING),

        DAMAGED(KeepReason.UNDAMAGED),
        DROPOUTS(KeepReason.UNDAMAGED),
        CLICKS(KeepReason.UNDAMAGED),
        CLIPPING(KeepReason.CLEANER),
        NOISE(KeepReason.CLEANER),
        MISSING_START(KeepReason.COMPLETE),
        MISSING_END(KeepReason.COMPLETE),
        MONO(KeepReason.CHANNELS),
        MADE_FROM_OTHER(KeepReason.NOT_CONVERTED),
        TURNED_DOWN(KeepReason.NOT_CONVERTED),
        LOSSY_SOURCE(KeepReason.NOT_CONVERTED),
        SEEMS_CONVERTED(KeepReason.NOT_CONVERTED),
        LOSSY(KeepReason.LOSSLESS),
        HOLES(KeepReason.DETAIL),
        LESS_TREBLE(KeepReason.BANDWIDTH),
        LOWER_RESOLUTION(KeepReason.RESOLUTION),
        LOWER_BITRATE(KeepReason.BITRATE),

        FILTERED,
        OTHER_LEVEL,
        UNKNOWN_ORIGIN;

        private final @Nullable VersionKind versionKind;
        private final @Nullable KeepReason otherWinsAs;

        Aspect() {
            versionKind = null;
            otherWinsAs = null;
        }

        Aspect(VersionKind versionKind) {
            this.versionKind = versionKind;
            otherWinsAs = null;
        }

        Aspect(KeepReason otherWinsAs) {
            versionKind = null;
            this.otherWinsAs = otherWinsAs;
        }

        public Optional<VersionKind> versionKind() {
            return Optional.ofNullable(versionKind);
        }

        /** For a shortcoming, why the other file is the one to keep. */
        public Optional<KeepReason> otherWinsAs() {
            return Optional.ofNullable(otherWinsAs);
        }

        public SoundDifference in(Side side, double value, double otherValue) {
            return new SoundDifference(this, side, value, otherValue);
        }

        public SoundDifference in(Side side, double value) {
            return in(side, value, 0);
        }

        public SoundDifference in(Side side) {
            return in(side, 0);
        }
    }

    /** Whether something would be lost if only that side stayed. Noise may be the original's, filtered out of the other. */
    public boolean speaksAgainstKeepingOnly(Side kept) {
        return side == kept || aspect.otherWinsAs == null || aspect == Aspect.NOISE;
    }

    public SoundDifference swapped() {
        return new SoundDifference(aspect, side.other(), value, otherValue);
    }

    /** A phrase that calls the files by these names. */
    public String words(String a, String b) {
        return Sentences.of(aspect, side.of(a, b), side.of(b, a), value, otherValue);
    }

    public static String words(List<SoundDifference> differences, String a, String b) {
        return differences.stream().map(difference -> difference.words(a, b)).collect(Collectors.joining("; "));
    }
}
