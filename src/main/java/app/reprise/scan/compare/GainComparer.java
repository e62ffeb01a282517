package app.reprise.scan.compare;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.Mp3Level;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.tags.ApeTag;
import app.reprise.match.Recording;
import app.reprise.match.align.FingerprintPair;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.model.verdict.Verdict;
import app.reprise.quality.compare.MarkLimits;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.support.Cancellation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the verdict on two MP3s with the same frames at two gains. At most the louder is decoded, for its peaks. */
final class GainComparer {
    private static final String UNDO_TAG = "MP3GAIN_UNDO";

    /** The steps back to the original, for the left channel and the right. */
    private static final Pattern UNDO = Pattern.compile("([+-]?\\d{1,3}),\\1,");

    private static final int BLOCK_FRAMES = 4096;

    private GainComparer() {}

    /** Empty for any other pair. */
    static Optional<Verdict> compare(FileRecording a, FileRecording b) throws IOException {
        if (!a.audio().codec().equals("mp3")
                || !b.audio().codec().equals("mp3")
                || !SampleDimensions.of(a.audio()).equals(SampleDimensions.of(b.audio()))) {
            return Optional.empty();
        }
        Optional<Mp3Level> ofA = levelOf(a.track().path());
        Optional<Mp3Level> ofB = levelOf(b.track().path());
        if (ofA.isEmpty() || ofB.isEmpty() || !ofA.get().rest().equals(ofB.get().rest())) {
            return Optional.empty();
        }
        int steps = ofB.get().gain() - ofA.get().gain();
        return steps == 0
                ? Optional.empty()
                : Optional.of(
                        steps > 0 ? verdict(a, b, steps) : verdict(b, a, -steps).swapped());
    }

    private static Verdict verdict(FileRecording quiet, FileRecording loud, int steps) throws IOException {
        int undoQuiet = undoSteps(quiet.track().path());
        int undoLoud = undoSteps(loud.track().path());
        boolean raised = undoQuiet == 0 && undoLoud == -steps;
        boolean lowered = undoLoud == 0 && undoQuiet == steps;
        double gainDb = steps * Mp3Level.STEP_DB;
        List<SoundDifference> found = new ArrayList<>();
        if (raised || lowered) {
            found.add(Aspect.MADE_FROM_OTHER.in(raised ? Side.B : Side.A));
        }
        // An original's peaks are no fault, however high.
        Optional<SoundDifference> clipping = lowered ? Optional.empty() : clipping(loud);
        clipping.ifPresent(found::add);
        if (clipping.isEmpty() && !raised && gainDb > MarkLimits.FAR_QUIETER_DB) {
            found.add(Aspect.TURNED_DOWN.in(Side.A, gainDb));
        }
        int[] items = quiet.print().items();
        return new Verdict(
                MatchKind.SAME_RECORDING,
                1 - FingerprintPair.of(items, loud.print().items()).bitErrorRate(0, items.length, 0),
                List.of(new Passage(0, 0, quiet.audio().seconds())),
                List.of(),
                1,
                0,
                0,
                gainDb,
                Verdict.NO_RESIDUAL_DB,
                List.copyOf(found),
                Proof.eitherWay(Evidence.SAME_BUT_GAIN));
    }

    /** Counts the blocks that go beyond full scale, which a player cuts off. */
    private static Optional<SoundDifference> clipping(Recording loud) throws IOException {
        int rate = loud.audio().sampleRate();
        int channels = loud.audio().channels();
        float[] block = new float[BLOCK_FRAMES * channels];
        long places = 0;
        double firstSeconds = 0;
        try (Recording.Samples samples = loud.open(rate, channels, 0)) {
            long before = 0;
            for (int count; (count = samples.read(block)) > 0; before += count) {
                int at = 0;
                while (at < count && Math.abs(block[at]) <= 1) {
                    at++;
                }
                if (at < count && places++ == 0) {
                    firstSeconds = (double) (before + at) / channels / rate;
                }
            }
        }
        return places == 0 ? Optional.empty() : Optional.of(Aspect.CLIPPING.in(Side.B, (double) places, firstSeconds));
    }

    private static Optional<Mp3Level> levelOf(Path file) throws UnreadableFileException {
        return UnreadableFileException.naming(file, () -> {
            try (FileByteSource bytes = FileByteSource.open(file)) {
                return Mp3Level.of(DetectedFormat.of(bytes));
            }
        });
    }

    /** By MP3Gain's note, in an APE or an ID3 tag; 0 if there is none that can be read. */
    private static int undoSteps(Path file) {
        Map<String, String> notes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (FileByteSource bytes = FileByteSource.open(file);
                Container container = DetectedFormat.of(bytes).container()) {
            ContainerMetadata.forEachField(container, notes::put);
            ApeTag.of(bytes).stream()
                    .flatMap(tag -> tag.items().stream())
                    .filter(ApeTag.Item::isText)
                    .forEach(item -> notes.put(item.key(), Bytes.latin1(item.value())));
        } catch (AudioException unreadable) {
            Cancellation.check();
        }
        Matcher undo = UNDO.matcher(notes.getOrDefault(UNDO_TAG, ""));
        return undo.lookingAt() ? Integer.parseInt(undo.group(1)) : 0;
    }
}
