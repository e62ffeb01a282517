package app.reprise.quality.source;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.NativeMdct;
import app.reprise.model.AudioProperties;
import app.reprise.model.LossyCodec;
import app.reprise.model.LossyTraces;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks for the frames of MP3, AAC and Vorbis in ten seconds of a file. They survive gain and trimming, but not
 * resampling.
 */
public final class LossySourceDetector {
    /** Decoders and floats are no more precise than this. */
    private static final int MOST_BITS = 20;

    /** The wrong window shows a quarter of the right one's dip, but noise makes the two more alike. */
    private static final double BETTER_FIT = 1.5;

    private final List<LossyTraces.Grid> found = new ArrayList<>();
    private final FrameGridSearch mp3;
    private final FrameGridSearch aacSine;
    private final FrameGridSearch aacKaiser;
    private final FrameGridSearch vorbis;

    private LossySourceDetector(NativeMdct mdct, double roundingNoise) {
        mp3 = new FrameGridSearch(new Mp3FilterBank(), roundingNoise);
        aacSine = new FrameGridSearch(MdctFilterBank.sine(mdct), roundingNoise);
        aacKaiser = new FrameGridSearch(MdctFilterBank.kaiserBesselDerived(mdct), roundingNoise);
        vorbis = new FrameGridSearch(MdctFilterBank.vorbis(mdct), roundingNoise);
    }

    public static LossyTraces detect(Path file, AudioProperties audio) throws AudioException {
        try (NativeMdct mdct = new NativeMdct(MdctFilterBank.SIZE)) {
            LossySourceDetector detector = new LossySourceDetector(mdct, audio.roundingNoise(MOST_BITS));
            Excerpt.read(file, audio.seconds()).forEach(detector::search);
            return new LossyTraces(List.copyOf(detector.found));
        }
    }

    private void search(List<Excerpt> excerpts) {
        int[] granules = mp3.candidates(excerpts);
        double[] asMp3 = mp3.prominences(granules, excerpts);
        for (int i = 0; i < granules.length; i++) {
            note(LossyCodec.MP3, granules[i], asMp3[i]);
        }
        // Vorbis's window lies between AAC's two, so it finds the frames of all three. The best fit tells which they
        // are.
        int[] offsets = vorbis.candidates(excerpts);
        double[] asVorbis = vorbis.prominences(offsets, excerpts);
        double[] asSine = aacSine.prominences(offsets, excerpts);
        double[] asKaiser = aacKaiser.prominences(offsets, excerpts);
        for (int i = 0; i < offsets.length; i++) {
            double asAac = Math.max(asSine[i], asKaiser[i]);
            note(
                    asAac > BETTER_FIT * asVorbis[i] ? LossyCodec.AAC : LossyCodec.VORBIS,
                    offsets[i],
                    Math.max(asAac, asVorbis[i]));
        }
    }

    private void note(LossyCodec codec, int offset, double prominence) {
        if (prominence >= LossyTraces.REMNANT) {
            found.add(new LossyTraces.Grid(codec, offset, prominence));
        }
    }
}
