package app.reprise.match.search;

import app.reprise.audio.AudioException;
import app.reprise.audio.AudioExtensions;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.fingerprint.Algorithm;
import app.reprise.fingerprint.AudioFingerprinter;
import app.reprise.fingerprint.ChromaSink;
import app.reprise.fingerprint.Chromas;
import app.reprise.fingerprint.ItemStream;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.SpeedKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any number of four-minute prints with the statistics of real music: each is spliced from stretches of real chroma,
 * rotated to another key and played at another tempo.
 */
public final class DerivedFingerprints {
    private static final int BANDS = ChromaSink.BANDS;
    private static final int FRAMES = 1936;
    private static final int SHORTEST_SPLICE = 24;
    private static final int LONGEST_SPLICE = 56;
    /** At this weight, derived prints share keys as often as real tracks do. */
    private static final double SECOND_VOICE = 0.07;
    /** Real tracks that share more whole items are copies or edits, not strangers. */
    private static final int MOST_SHARED_ITEMS = 20;

    private final List<double[][]> chromas = new ArrayList<>();
    private final List<int[]> realItems = new ArrayList<>();

    /** Reads every track of 70 s or more under the folder. */
    public DerivedFingerprints(Path music) throws IOException {
        try (Stream<Path> files = Files.walk(music)) {
            for (Path file : files.filter(AudioExtensions::hasAudioName)
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList()) {
                add(file);
            }
        }
    }

    private void add(Path file) {
        List<double[]> frames = new ArrayList<>();
        try (AudioReader reader = AudioReader.open(file, PcmFormat.CHROMAPRINT)) {
            int[] items = AudioFingerprinter.read(reader, Chromas.into(chroma -> {
                        double sum = 1e-9 + Arrays.stream(chroma).sum();
                        frames.add(Arrays.stream(chroma).map(band -> band / sum).toArray());
                    }))
                    .items();
            if (reader.properties().seconds() >= 70
                    && realItems.stream().allMatch(other -> areStrangers(items, other))) {
                chromas.add(frames.toArray(double[][]::new));
                realItems.add(Arrays.copyOf(items, Math.min(items.length, FRAMES)));
            }
        } catch (AudioException e) {
            System.err.println("left out " + file + ": " + e.getMessage());
        }
    }

    private static boolean areStrangers(int[] a, int[] b) {
        int[] sorted = Arrays.stream(b).sorted().toArray();
        return Arrays.stream(a)
                        .filter(item -> Arrays.binarySearch(sorted, item) >= 0)
                        .distinct()
                        .count()
                <= MOST_SHARED_ITEMS;
    }

    /** The first four minutes of each real track. */
    public List<int[]> realItems() {
        return realItems;
    }

    public int[] items(long seed) {
        return fingerprint(splice(seed), 0, 0, seed);
    }

    /** The speed keys come from other derived music, so they load the index as real ones do, and match nothing. */
    public TrackFingerprint print(long seed) {
        return withSpeedKeys(items(seed), ~seed);
    }

    /** As another encoding would give it: started within a frame of the original, and with noise in every band. */
    public TrackFingerprint copyOf(long seed) {
        return withSpeedKeys(fingerprint(splice(seed), new SplittableRandom(seed).nextDouble(), 0.15, seed), ~seed);
    }

    private TrackFingerprint withSpeedKeys(int[] items, long seed) {
        int[] other = items(seed);
        List<int[]> layers = IntStream.range(0, SpeedKeys.LAYERS)
                .mapToObj(layer -> Arrays.copyOfRange(other, 3 * layer, other.length))
                .toList();
        return new TrackFingerprint(items, SpeedKeys.pack(layers, items.length), false);
    }

    private double[][] splice(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] frames = new double[FRAMES][BANDS];
        mixIn(frames, 1, random);
        mixIn(frames, SECOND_VOICE, random);
        return frames;
    }

    /** A faint second voice keeps two prints that drew the same stretch from being true excerpts of each other. */
    private void mixIn(double[][] frames, double weight, SplittableRandom random) {
        double[][] source = chromas.get(random.nextInt(chromas.size()));
        int rotation = random.nextInt(BANDS);
        int at = 0;
        while (at < FRAMES) {
            int end = Math.min(FRAMES, at + random.nextInt(SHORTEST_SPLICE, LONGEST_SPLICE));
            double step = (random.nextBoolean() ? 1 : -1) * Math.exp(random.nextDouble(-0.7, 0.7));
            double position = random.nextDouble(2.1 * LONGEST_SPLICE, source.length - 2.1 * LONGEST_SPLICE);
            for (; at < end; at++, position += step) {
                double[] chroma = source[(int) position];
                double[] frame = frames[at];
                for (int band = 0, to = rotation; band < BANDS; band++, to = to == BANDS - 1 ? 0 : to + 1) {
                    frame[to] += weight * chroma[band];
                }
            }
        }
    }

    private static int[] fingerprint(double[][] frames, double shift, double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ItemStream stream = new ItemStream(Algorithm.TEST2);
        double[] chroma = new double[BANDS];
        for (int frame = 0; frame + 1 < frames.length; frame++) {
            for (int band = 0; band < BANDS; band++) {
                double wobble = noise == 0 ? 1 : 1 + random.nextDouble(-noise, noise);
                chroma[band] = wobble * ((1 - shift) * frames[frame][band] + shift * frames[frame + 1][band]);
            }
            stream.accept(chroma);
        }
        return stream.items();
    }
}
