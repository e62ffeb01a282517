package app.reprise.quality.source;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.audio.ffmpeg.NativeMdct;
import app.reprise.match.Recording;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.track.LossyTraces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Looks for the frames of MP3, AAC and Vorbis in a few seconds of a file. They survive gain and trimming, but not
 * resampling.
 */
public final class LossySourceDetector {
    /** Decoders and floats are no more precise than this. */
    private static final int MOST_BITS = 20;

    /** The wrong window shows a part of the zeros of the right one. */
    private static final double WORTH_OTHER_WINDOWS = 2.5;

    /** A sound shorter than this has few good excerpts to choose from, and takes a search that costs far more. */
    public static final double SHORT_SECONDS = 25;

    private static final int HIGHEST_CODEC_RATE = 48_000;

    private final List<LossyTraces.Grid> found = new ArrayList<>();
    private final FrameGridSearch mp3;
    private final FrameGridSearch aacSine;
    private final FrameGridSearch aacKaiser;
    private final FrameGridSearch vorbis;

    private final boolean thorough;

    private LossySourceDetector(NativeMdct mdct, NativeFft fft, AudioProperties audio) {
        double noise = audio.roundingNoise(MOST_BITS);
        thorough = audio.seconds() < SHORT_SECONDS;
        FrameGridSearch.Effort effort = thorough ? FrameGridSearch.Effort.THOROUGH : FrameGridSearch.Effort.USUAL;
        StepFinder steps = new StepFinder(fft);
        mp3 = new FrameGridSearch(new Mp3FilterBank(), noise, steps::evidenceIn, effort);
        aacSine = new FrameGridSearch(MdctFilterBank.sine(mdct), noise, steps::evidenceIn, effort);
        aacKaiser = new FrameGridSearch(MdctFilterBank.kaiserBesselDerived(mdct), noise, steps::evidenceIn, effort);
        vorbis = new FrameGridSearch(MdctFilterBank.vorbis(mdct), noise, coefficients -> 0, effort);
    }

    /** DSD's samples are only what a filter makes of its bits. No codec goes over 48 kHz, and resampling wipes out its frames. */
    public static boolean suits(AudioProperties audio) {
        return audio.lossless() && audio.bitsPerSample() > 1 && audio.sampleRate() <= HIGHEST_CODEC_RATE;
    }

    public static LossyTraces detect(Recording recording, int rate) throws IOException {
        return detect(Excerpt.read(recording, rate), recording.audio(), Recording.CHANNELS, Double.POSITIVE_INFINITY);
    }

    /** Ends with the first channel that leaves no doubt. */
    public static Optional<LossyCodec> provenIn(List<SampleWindow> windows, AudioProperties audio)
            throws AudioException {
        return detect(windows, audio, audio.channels(), 2 * LossyTraces.PROOF).proven();
    }

    private static LossyTraces detect(List<SampleWindow> windows, AudioProperties audio, int channels, double enough)
            throws AudioException {
        try (NativeMdct mdct = new NativeMdct(MdctFilterBank.SIZE);
                NativeFft fft = StepFinder.transform()) {
            LossySourceDetector detector = new LossySourceDetector(mdct, fft, audio);
            for (List<Excerpt> channel : Excerpt.of(windows, channels)) {
                if (detector.found.stream().noneMatch(grid -> grid.prominence() > enough)) {
                    detector.search(channel);
                }
            }
            return new LossyTraces(List.copyOf(detector.found));
        }
    }

    private void search(List<Excerpt> excerpts) {
        mp3.search(excerpts).forEach(fit -> note(LossyCodec.MP3, fit.offset(), fit.prominence()));
        // Vorbis's window lies between AAC's two, so it finds the frames of all three. The best fit tells which they
        // are.
        List<FrameGridSearch.Fit> asVorbis = vorbis.search(excerpts);
        if (asVorbis.stream().anyMatch(fit -> fit.prominence() > WORTH_OTHER_WINDOWS)) {
            int[] offsets =
                    asVorbis.stream().mapToInt(FrameGridSearch.Fit::offset).toArray();

            List<FrameGridSearch.Fit> asSine = aacSine.tried(offsets, excerpts);
            List<FrameGridSearch.Fit> asKaiser = aacKaiser.tried(offsets, excerpts);
            for (int i = 0; i < offsets.length; i++) {
                double prominence = Math.max(
                        asVorbis.get(i).prominence(),
                        Math.max(asSine.get(i).prominence(), asKaiser.get(i).prominence()));
                if (prominence >= LossyTraces.REMNANT) {
                    note(codecAt(offsets[i], excerpts), offsets[i], prominence);
                }
            }
        }
        for (FrameGridSearch exact : List.of(aacKaiser, aacSine)) {
            if (thorough && new LossyTraces(found).proven().isEmpty()) {
                exact.search(excerpts).forEach(fit -> note(LossyCodec.AAC, fit.offset(), fit.prominence()));
            }
        }
    }

    private LossyCodec codecAt(int offset, List<Excerpt> excerpts) {
        ToDoubleFunction<FrameGridSearch> zeros = search -> search.zerosAt(offset, excerpts);
        return zeros.applyAsDouble(vorbis) > Math.max(zeros.applyAsDouble(aacSine), zeros.applyAsDouble(aacKaiser))
                ? LossyCodec.VORBIS
                : LossyCodec.AAC;
    }

    private void note(LossyCodec codec, int offset, double prominence) {
        if (prominence >= LossyTraces.REMNANT) {
            found.add(new LossyTraces.Grid(codec, offset, prominence));
        }
    }
}
