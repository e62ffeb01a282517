package app.reprise.store.sqlite;

import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.Verdict;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A verdict as it is stored, for a pair and within a result alike. Numbers are big-endian, and a list follows its size. */
public final class VerdictBytes {
    private static final int TRIPLE_BYTES = 3 * Double.BYTES;
    private static final int FIXED_BYTES = 256;
    private static final int DIFFERENCE_BYTES = 64;

    private VerdictBytes() {}

    public static byte[] pack(Verdict verdict) {
        int triples = verdict.passages().size() + verdict.differences().size();
        byte[] sound = pack(verdict.soundDifferences());
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + triples * TRIPLE_BYTES + sound.length);
        putName(out, verdict.kind());
        out.putDouble(verdict.similarity()).putInt(verdict.passages().size());
        verdict.passages()
                .forEach(p -> out.putDouble(p.aStart()).putDouble(p.bStart()).putDouble(p.seconds()));
        out.putInt(verdict.differences().size());
        verdict.differences()
                .forEach(m -> out.putDouble(m.aStart()).putDouble(m.bStart()).putDouble(m.seconds()));
        out.putDouble(verdict.speed())
                .putDouble(verdict.aOnlySeconds())
                .putDouble(verdict.bOnlySeconds())
                .putDouble(verdict.gainDb())
                .putDouble(verdict.residualDb())
                .put(sound)
                .put(pack(verdict.proof()));
        return Arrays.copyOf(out.array(), out.position());
    }

    public static byte[] pack(List<SoundDifference> differences) {
        ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + differences.size() * DIFFERENCE_BYTES)
                .putInt(differences.size());
        for (SoundDifference difference : differences) {
            putName(out, difference.aspect());
            out.put((byte) (difference.side() == Side.A ? 0 : 1))
                    .putDouble(difference.value())
                    .putDouble(difference.otherValue());
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** An empty name stands for none. */
    public static byte[] pack(Proof proof) {
        ByteBuffer out = ByteBuffer.allocate(DIFFERENCE_BYTES);
        for (Side side : Side.values()) {
            proof.forKeeping(side).ifPresentOrElse(evidence -> putName(out, evidence), () -> out.putInt(0));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    public static Proof unpackProof(ByteBuffer in) {
        String forA = name(in);
        String forB = name(in);
        return new Proof(
                forA.isEmpty() ? null : Evidence.valueOf(forA), forB.isEmpty() ? null : Evidence.valueOf(forB));
    }

    public static Verdict unpack(ByteBuffer in) {
        return unpackOfSchema3(in).with(unpackProof(in));
    }

    /** It had no proof. */
    public static Verdict unpackOfSchema3(ByteBuffer in) {
        return unpackOfSchema2(in).with(unpackDifferences(in));
    }

    public static List<SoundDifference> unpackDifferences(ByteBuffer in) {
        return list(
                in,
                () -> new SoundDifference(
                        SoundDifference.Aspect.valueOf(name(in)),
                        in.get() == 0 ? Side.A : Side.B,
                        in.getDouble(),
                        in.getDouble()));
    }

    /** It had no sound differences. Java evaluates arguments in order, which is the order of the fields. */
    public static Verdict unpackOfSchema2(ByteBuffer in) {
        return new Verdict(
                MatchKind.valueOf(name(in)),
                in.getDouble(),
                list(in, () -> new Passage(in.getDouble(), in.getDouble(), in.getDouble())),
                list(in, () -> new Moment(in.getDouble(), in.getDouble(), in.getDouble())),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble());
    }

    private static void putName(ByteBuffer out, Enum<?> constant) {
        byte[] name = constant.name().getBytes(StandardCharsets.UTF_8);
        out.putInt(name.length).put(name);
    }

    private static String name(ByteBuffer in) {
        byte[] name = new byte[in.getInt()];
        in.get(name);
        return new String(name, StandardCharsets.UTF_8);
    }

    private static <T> List<T> list(ByteBuffer in, Supplier<T> read) {
        int size = in.getInt();
        return size == 0 ? List.of() : Stream.generate(read).limit(size).toList();
    }
}
