package app.reprise.quality.compare;

import app.reprise.match.verify.RecordingComparer;
import app.reprise.model.AudioProperties;
import app.reprise.model.Side;
import app.reprise.model.SoundDifference;
import app.reprise.model.SoundDifference.Aspect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Corrects what {@link Fidelity} says of two short sounds, which hold too little to show which was made from which. */
final class OneShotFidelity {
    /** An encoding of a simple sound leaves as little as this, and so does resampling a decoded one. */
    private static final double MAYBE_DECODED_DB = -35;

    /** Only rounding leaves less. */
    private static final double DECODED_DB = -70;

    private static final double FEWEST_LOSSY_SECONDS = 11.5;

    private OneShotFidelity() {}

    /** Ranking two lossy copies takes the most sound. */
    static boolean applies(AudioProperties a, AudioProperties b) {
        return RecordingComparer.mayBeOneShots(a, b)
                || (!a.lossless() && !b.lossless() && Math.max(a.seconds(), b.seconds()) < FEWEST_LOSSY_SECONDS);
    }

    static List<SoundDifference> corrected(
            List<SoundDifference> found, AudioProperties a, AudioProperties b, double residualDb) {
        boolean oneRate = a.sampleRate() == b.sampleRate();
        Optional<AudioProperties> derived = found.stream()
                .filter(one -> one.aspect() == Aspect.MADE_FROM_OTHER)
                .map(one -> one.side().of(a, b))
                .findFirst();
        boolean sure;
        if (a.lossless() && b.lossless()) {
            sure = oneRate
                    || derived.filter(audio -> audio.sampleRate() < Math.max(a.sampleRate(), b.sampleRate())
                                    || audio.bitsPerSample() > Math.min(a.bitsPerSample(), b.bitsPerSample()))
                            .isEmpty();
        } else if (a.lossless() || b.lossless()) {
            sure = derived.isPresent()
                    ? oneRate && residualDb < DECODED_DB
                    : residualDb > (oneRate ? DECODED_DB : MAYBE_DECODED_DB);
        } else {
            // The higher bitrate may as well be a second encoding.
            sure = false;
        }
        return sure
                ? found
                : Stream.concat(
                                found.stream().filter(one -> one.aspect() == Aspect.MONO),
                                Stream.of(Aspect.UNKNOWN_ORIGIN.in(Side.A)))
                        .toList();
    }
}
