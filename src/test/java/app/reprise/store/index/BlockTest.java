package app.reprise.store.index;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.match.index.Posting;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BlockTest {
    @Property(seed = "5", tries = 200)
    void postingsOfAnyDensityComeBackAndFitAPage(
            @ForAll long seed,
            @ForAll @IntRange(max = Posting.TERM_BITS) int termBits,
            @ForAll @IntRange(min = 1, max = 1000) int count) {
        long[] postings = new Random(seed)
                .longs(count)
                .map(bits -> bits >>> (Posting.TERM_BITS - termBits))
                .boxed()
                .sorted(Comparator.comparingInt(Posting::term))
                .mapToLong(Long::longValue)
                .toArray();
        Block block = new Block();
        int taken = (int) Arrays.stream(postings).takeWhile(block::add).count();
        byte[] packed = block.pack();

        block.unpack(ByteBuffer.wrap(packed), Posting.term(postings[0]));

        assertThat(IntStream.range(0, block.count()).mapToLong(block::get).toArray())
                .isEqualTo(Arrays.copyOf(postings, taken));
        assertThat(taken).isGreaterThanOrEqualTo(Math.min(count, 500));
        assertThat(packed).hasSize(Block.BYTES).endsWith(new byte[Integer.BYTES]);
    }
}
