package app.reprise.collection.relink;

import app.reprise.audio.demux.MpegStart;
import app.reprise.support.Cancellation;
import app.reprise.support.system.OperatingSystem;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Where a moment of a copy lies in its heir, in the frames that Mixxx decodes.
 *
 * @param scale the heir's sample rate over the copy's
 * @param isExact whether it holds within 2 ms; if not, it is the best guess
 */
record Timing(double scale, double frames, boolean isExact) {
    static final Timing SAME = new Timing(1, 0, true);

    /** Every decoder starts these at the same sample. */
    private static final Pattern UNAMBIGUOUS = Pattern.compile("flac|alac|wavpack|vorbis|opus|pcm_.*");

    static Timing of(Succession.Recoding recoding) {
        try {
            Succession.Sound copy = recoding.copy().get();
            Succession.Sound heir = recoding.heir().get();
            if (copy.hash().equals(heir.hash())) {
                return SAME;
            }
            int rate = heir.audio().sampleRate();
            double scale = rate / (double) copy.audio().sampleRate();
            OptionalDouble offset = recoding.offset().get();
            OptionalInt before = lead(copy);
            OptionalInt after = lead(heir);
            return new Timing(
                    scale,
                    offset.orElse(0) * rate - before.orElse(0) * scale + after.orElse(0),
                    offset.isPresent() && before.isPresent() && after.isPresent());
        } catch (IOException unreadable) {
            Cancellation.check();
            return new Timing(1, 0, false);
        }
    }

    /**
     * How many frames later the music comes in Mixxx than here. On Linux it decodes MP3 with libmad: it drops the first
     * frame, whether that has sound or not, and keeps the encoder's delay. Its decoder for AAC depends on who built it.
     */
    private static OptionalInt lead(Succession.Sound sound) throws IOException {
        if (UNAMBIGUOUS.matcher(sound.audio().codec()).matches()) {
            return OptionalInt.of(0);
        }
        Optional<MpegStart> start =
                sound.audio().codec().equals("mp3") && OperatingSystem.CURRENT == OperatingSystem.UNIX
                        ? MpegStart.of(sound.file())
                        : Optional.empty();
        return start.stream()
                .mapToInt(mp3 -> mp3.described() ? mp3.skipped() : -mp3.frameSamples())
                .findFirst();
    }

    long at(double frame) {
        return Math.round(frame * scale + frames);
    }

    Timing reversed() {
        return new Timing(1 / scale, -frames / scale, isExact);
    }
}
