package app.reprise.quality.health;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.model.health.Health;
import app.reprise.model.health.Problem;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.LossyCodec;
import app.reprise.quality.measure.WindowSampler;
import app.reprise.quality.measure.WindowSpectrum;
import app.reprise.quality.source.LossySourceDetector;
import app.reprise.quality.source.SampleWindow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a file while it is decoded for something else. One thread at a time may use it. */
public final class HealthMeter {

    /** No codec that is searched for goes higher, and resampling wipes out its frames. */
    private static final int HIGHEST_CODEC_RATE = 48_000;

    private final AudioReader reader;
    private final WindowSampler sampler;
    private final GapFinder gaps = new GapFinder();
    private final @Nullable LosslessMeter lossless;

    /** Before the reader's first read. */
    public HealthMeter(AudioReader reader) {
        this.reader = reader;
        AudioProperties audio = reader.properties();
        sampler = new WindowSampler(audio);
        reader.tap(sampler);
        lossless = isPcm(audio) ? new LosslessMeter(reader) : null;
    }

    /** Whether checking it costs many times its decoding. */
    public static boolean isCostly(AudioProperties audio) {
        return isPcm(audio) && audio.seconds() <= LossySourceDetector.SHORT_SECONDS;
    }

    /** DSD is not: its samples are only what a filter makes of its bits. */
    private static boolean isPcm(AudioProperties audio) {
        return audio.lossless() && audio.bitsPerSample() > 1;
    }

    /** Takes the samples of the fingerprint. */
    public void addMono(short[] samples, int count) {
        gaps.add(samples, count);
    }

    /**
     * Once the reader has reached the end.
     *
     * @param inspection of the same reading, if there is one; it may have searched for a codec's frames already
     */
    public Health finish(@Nullable Inspection inspection) throws AudioException {
        AudioProperties audio = reader.properties();
        List<Problem> problems = new ArrayList<>(lossless == null ? List.of() : lossless.problems(audio.damaged()));
        if (audio.damaged()) {
            problems.add(
                    reader.dropouts().isEmpty()
                            ? Problem.Reason.BROKEN.with()
                            : Problem.Reason.LOST_SOUND.at(reader.dropouts().size(), reader.dropouts()));
        } else {
            gaps.problem().ifPresent(problems::add);
        }
        List<SampleWindow> windows = sampler.windows();
        WindowSpectrum spectrum = WindowSpectrum.of(
                        windows.stream().map(SampleWindow::samples).toList(),
                        audio,
                        lossless == null ? 0 : lossless.usedBits())
                .orElse(null);
        if (spectrum != null) {
            (audio.lossless()
                            ? ofLossless(spectrum, codecIn(windows, audio, inspection), audio)
                            : ofLossy(spectrum, audio))
                    .ifPresent(problems::add);
            if (audio.channels() == 2 && spectrum.distinctChannels() == 1) {
                problems.add(Problem.Reason.ONE_CHANNEL.with());
            }
        }
        problems.sort(Comparator.comparing(Problem::kind));
        return new Health(List.copyOf(problems), spectrum == null ? 0 : spectrum.bandwidthHz());
    }

    private static Optional<LossyCodec> codecIn(
            List<SampleWindow> windows, AudioProperties audio, @Nullable Inspection inspection) throws AudioException {
        boolean searchedInVain = inspection != null
                && audio.seconds() >= LossySourceDetector.SHORT_SECONDS
                && inspection.suspicion() != Inspection.Suspicion.LOSSY_SOURCE;
        return LossySourceDetector.suits(audio) && !searchedInVain
                ? LossySourceDetector.provenIn(windows, audio)
                : Optional.empty();
    }

    private static Optional<Problem> ofLossless(
            WindowSpectrum spectrum, Optional<LossyCodec> codec, AudioProperties audio) {
        if (codec.isPresent()) {
            return Optional.of(new Problem(Problem.Reason.CODEC_FRAMES, codec.get(), List.of(), List.of()));
        }
        double kilohertz = spectrum.bandwidthHz() / 1000.0;
        return switch (spectrum.suspicion()) {
            case NONE, RE_ENCODED -> Optional.empty();
            case UPSAMPLED -> Optional.of(Problem.Reason.LOWER_RATE.with(kilohertz, audio.sampleRate() / 1000.0));
            // No honest master of a high rate ends sharply where a CD does, or under it.
            case LOSSY_SOURCE ->
                Optional.of(
                        audio.sampleRate() > HIGHEST_CODEC_RATE && isPcm(audio) && spectrum.shelfHz() > 0
                                ? Problem.Reason.LOWER_RATE.with(kilohertz, audio.sampleRate() / 1000.0)
                                : Problem.Reason.STEEP_END.with(kilohertz));
        };
    }

    private static Optional<Problem> ofLossy(WindowSpectrum spectrum, AudioProperties audio) {
        return spectrum.suspicion() == Inspection.Suspicion.RE_ENCODED
                ? Optional.of(Problem.Reason.TOO_NARROW.with(spectrum.shelfHz() / 1000.0, audio.bitrate() / 1000.0))
                : Optional.empty();
    }
}
