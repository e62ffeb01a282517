package app.reprise.quality.measure;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection.Suspicion;
import app.reprise.quality.measure.BandSpectrum.Shelf;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * How high a recording's sound reaches, and what that tells of its past. Lossy codecs are judged a little more strictly
 * throughout, so that a doubtful case never makes a copy wider than its source.
 *
 * @param suspicion from the spectrum alone, which proves no lossy source
 * @param shelfHz where it falls off as steeply as only a filter makes it, or 0
 */
record Bandwidth(int hertz, Suspicion suspicion, int shelfHz) {
    /** Sound counts down to this far under the recording's loudness, which makes gain irrelevant. */
    private static final double DEPTH_DB = 70;
    /** Dithered 16-bit audio has its noise at -95 dB in its brighter moments. */
    private static final double CD_NOISE_DB = -92;

    private static final int CD_BITS = 16;
    private static final double DB_PER_BIT = 6.02;
    /** Encoders raised the noise of a 16-bit source by up to 6 dB. */
    private static final double CODING_NOISE_DB = 7;
    /** What lies this far under the sound before a shelf is a by-product. */
    private static final double SHELF_DB = 22;
    /** Of 165 lossless samples of instruments and synthesisers, 2 fell by this much within the width of a shelf. */
    private static final double SUSPECT_SHELF_DB = 15;
    /** Lower down, a shelf with sound above it comes from an instrument. */
    private static final double LOWEST_CODEC_SHELF_HZ = 9000;
    /** MP3 at 320 kbit/s ends at 20.2 kHz; the filters of converters and of CD mastering end higher. */
    private static final double HIGHEST_CODEC_SHELF_HZ = 20_400;
    /** A shelf above this part of half a sample rate is that rate's own filter. */
    private static final double RATE_FILTER = HIGHEST_CODEC_SHELF_HZ / 22_050;
    /** Half of each rate that is told by its shelf alone. At 16 kHz an encoder's low-pass is far more common. */
    private static final double[] RATE_LIMITS = {4000, 5512.5, 8000, 11_025, 22_050, 24_000};
    /** Above this, DSD holds its own shaped noise, which is no sound of the recording. */
    private static final double DSD_TOP_HZ = 24_000;

    /** About a second of sound. Less may be one note, whose spectrum can have any shape. */
    private static final int FEWEST_SNAPSHOTS = 20;

    /** Bits a second and channel, and the shelf that no encoder in use stays under at that bitrate. */
    private static final NavigableMap<Integer, Integer> LOWEST_SHELVES =
            new TreeMap<>(Map.of(0, 0, 60_000, 11_500, 90_000, 15_500, 105_000, 17_200));

    private static final Set<String> WIDE_CODECS = Set.of("mp3", "aac", "vorbis", "opus");

    static Bandwidth of(SampledSpectra snapshots, AudioProperties audio, int usedBits) {
        if (snapshots.all().isEmpty()) {
            return new Bandwidth(0, Suspicion.NONE, 0);
        }
        double top = audio.bitsPerSample() == 1 ? DSD_TOP_HZ : audio.sampleRate() / 2.0;
        boolean enough = snapshots.all().size() >= FEWEST_SNAPSHOTS;
        List<SampledSpectra.Snapshot> unclipped = enough ? snapshots.unclipped() : snapshots.all();
        BandSpectrum whole = new BandSpectrum(unclipped, snapshots.binHz(), top);
        double oldTop = enough && audio.bitsPerSample() != 1
                ? ResamplerImaging.axis(unclipped, snapshots.binHz(), whole).orElse(top)
                : top;
        BandSpectrum spectrum = oldTop < top ? new BandSpectrum(unclipped, snapshots.binHz(), oldTop) : whole;

        double strictness = audio.lossless() ? 0 : CODING_NOISE_DB;
        double threshold = strictness + noiseLevel(spectrum.loudness(), usedBits);
        double edge = spectrum.shelves(SHELF_DB - strictness).stream()
                .mapToDouble(Shelf::hertz)
                .filter(hertz -> hertz >= LOWEST_CODEC_SHELF_HZ)
                .reduce(Math.min(oldTop, spectrum.extent(threshold)), Math::min);
        int steep = (int) whole.shelves(SHELF_DB).stream()
                .filter(shelf -> enough && shelf.hertz() >= LOWEST_CODEC_SHELF_HZ)
                .mapToDouble(Shelf::hertz)
                .min()
                .orElse(0);
        if (!audio.lossless()) {
            return new Bandwidth(
                    (int) OpusBands.vouchedFor(edge, audio),
                    isTooNarrow(steep, audio) ? Suspicion.RE_ENCODED : Suspicion.NONE,
                    steep);
        }
        Suspicion byShelf = spectrum.shelves(SUSPECT_SHELF_DB).stream()
                .filter(shelf -> enough && (shelf.floor() < threshold || shelf.drop() >= SHELF_DB))
                .map(shelf -> explain(shelf.hertz(), oldTop))
                .filter(suspicion -> suspicion != Suspicion.NONE)
                .findFirst()
                .orElse(oldTop < top ? Suspicion.UPSAMPLED : Suspicion.NONE);
        return new Bandwidth((int) edge, byShelf, steep);
    }

    private static boolean isTooNarrow(int shelfHz, AudioProperties audio) {
        int lowest = Objects.requireNonNull(LOWEST_SHELVES.floorEntry(audio.bitrate() / audio.channels()))
                .getValue();
        return WIDE_CODECS.contains(audio.codec())
                && shelfHz > 0
                && shelfHz < Math.min(lowest, 0.42 * audio.sampleRate());
    }

    /** Deeper files count as 16-bit, since most came from such, unless they are too faint for that. */
    private static double noiseLevel(double loudness, int usedBits) {
        double quantisation = usedBits > 1 && usedBits <= CD_BITS
                ? CD_NOISE_DB + DB_PER_BIT * (CD_BITS - usedBits)
                : Math.min(CD_NOISE_DB, loudness - DEPTH_DB / 2);
        return Math.max(loudness - DEPTH_DB, quantisation);
    }

    private static Suspicion explain(double shelf, double top) {
        if (shelf > RATE_FILTER * top) {
            return Suspicion.NONE;
        } else if (Arrays.stream(RATE_LIMITS).anyMatch(limit -> shelf > RATE_FILTER * limit && shelf <= limit)) {
            return Suspicion.UPSAMPLED;
        }
        return shelf >= LOWEST_CODEC_SHELF_HZ && shelf < HIGHEST_CODEC_SHELF_HZ
                ? Suspicion.LOSSY_SOURCE
                : Suspicion.NONE;
    }
}
