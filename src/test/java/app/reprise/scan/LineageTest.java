package app.reprise.scan;

import static app.reprise.testing.Edits.mapped;
import static app.reprise.testing.Edits.mixed;
import static app.reprise.testing.Edits.plus;
import static app.reprise.testing.Edits.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.StandIn;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded chains of changes and encodings: no file may be marked for one that was made from it. */
class LineageTest extends EngineFixture {
    private static final double SECONDS = 10;
    private static final int GENERATIONS = 3;

    private record Change(String name, UnaryOperator<float[][]> edit) {}

    private record Encoding(String name, Options options) {}

    private static final List<Change> CHANGES = List.of(
            new Change("quieter", sound -> scaled(sound, 0.7)),
            new Change("louder", sound -> scaled(sound, 1.25)),
            new Change("inverted", sound -> scaled(sound, -1)),
            new Change("swapped", sound -> new float[][] {sound[1], sound[0]}),
            new Change("balance", sound -> new float[][] {sound[0], scaled(sound, 0.85)[1]}),
            new Change("wider", sound ->
                    new float[][] {mixed(sound[0], 1.05, sound[1], -0.05), mixed(sound[1], 1.05, sound[0], -0.05)}),
            new Change("duller", sound -> plus(scaled(sound, 0.8), Edits.dull(sound), 0.2)),
            new Change("echo", sound -> plus(sound, Edits.join(Edits.silence(0.06), sound), 0.04)),
            new Change("hiss", sound -> plus(sound, Edits.hiss(2 * SECONDS, 0.002), 1)),
            new Change("saturated", sound -> mapped(sound, sample -> Math.tanh(1.5 * sample) / 1.5)),
            new Change("offset", sound -> mapped(sound, sample -> sample + 0.01)),
            new Change(
                    "late",
                    sound -> plus(Edits.join(Edits.silence(0.137), sound), Edits.hiss(2 * SECONDS, 0.0001), 1)));

    private static final List<Encoding> ENCODINGS = List.of(
            new Encoding("16.flac", Options.DEFAULT),
            new Encoding("24.flac", Options.DEFAULT.depth(24)),
            new Encoding("48k.wav", Options.DEFAULT.rate(48_000)),
            new Encoding("128.mp3", Options.DEFAULT.bitrate(128_000)),
            new Encoding("192.mp3", Options.DEFAULT.bitrate(192_000)),
            new Encoding("320.mp3", Options.DEFAULT.bitrate(320_000)),
            new Encoding("128.m4a", Options.DEFAULT.bitrate(128_000).setting("aac_coder", "fast")),
            new Encoding("256.m4a", Options.DEFAULT.bitrate(256_000).setting("aac_coder", "fast")),
            new Encoding("80.opus", Options.DEFAULT.bitrate(80_000)),
            new Encoding("160.opus", Options.DEFAULT.bitrate(160_000)));

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("lineage.seeds", 16));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFileIsMarkedForItsDescendant(int seed) throws IOException {
        List<Path> chain = chain(seed);
        ScanResult result = scan();

        List<Removal> marked = Removal.marked(result);
        assertThat(marked)
                .noneMatch(
                        removal -> isOlder(removal.copy().path(), removal.keep().path(), chain));
        assertThat(new Cleaner(engine)
                        .plan(result, marked, new Action.Move(folder.resolve("out")), false)
                        .refused())
                .as("the last check asks the same rule")
                .isEmpty();
        for (int young = 1; young < chain.size(); young++) {
            for (Path ancestor : chain.subList(0, young)) {
                Path descendant = chain.get(young);
                assertThat(StandIn.evidence(engine.compare(descendant, ancestor))
                                .filter(evidence -> !hasSameSamples(ancestor, descendant)))
                        .as("%s for %s", ancestor.getFileName(), descendant.getFileName())
                        .isEmpty();
            }
        }
    }

    /** Of two files with the same samples, neither is. */
    private boolean isOlder(Path one, Path other, List<Path> chain) {
        return chain.indexOf(one) < chain.indexOf(other) && !hasSameSamples(one, other);
    }

    private boolean hasSameSamples(Path one, Path other) {
        try {
            return engine.compare(one, other).kind().compareTo(MatchKind.SAME_AUDIO) <= 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names tell the steps, and those of the younger files win a tie. */
    private List<Path> chain(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] sound = scaled(Music.song(seed, SECONDS), 0.5);
        List<Path> chain = new ArrayList<>();
        for (int generation = 0; generation < GENERATIONS; generation++) {
            StringBuilder name = new StringBuilder("x/".repeat(GENERATIONS - generation));
            for (int left = generation == 0 ? 0 : random.nextInt(3); left > 0; left--) {
                Change change = CHANGES.get(random.nextInt(CHANGES.size()));
                sound = change.edit.apply(sound);
                name.append(change.name).append(' ');
            }
            Encoding encoding = ENCODINGS.get(random.nextInt(ENCODINGS.size()));
            chain.add(write(name + encoding.name, sound, encoding.options));
            sound = TestAudio.read(chain.get(generation), Music.RATE);
        }
        return chain;
    }
}
