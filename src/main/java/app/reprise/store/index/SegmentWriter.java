package app.reprise.store.index;

import app.reprise.match.index.Posting;
import app.reprise.match.index.Postings;
import app.reprise.support.Cancellation;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes a {@link Segment}, of new postings or of other segments. */
final class SegmentWriter {
    interface Blocks {
        void put(int number, byte[] packed) throws IOException;
    }

    private final long number;
    private final Blocks blocks;
    private final Block block = new Block();
    private final LongStream.Builder ids = LongStream.builder();
    private final LongStream.Builder checks = LongStream.builder();
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder firstTerms = IntStream.builder();
    private int stripCount;
    private int blockCount;
    private long postingCount;

    SegmentWriter(long number, Blocks blocks) {
        this.number = number;
        this.blocks = blocks;
    }

    /** @param checkOf gives the check of a fingerprint by its id */
    Segment of(Postings postings, LongUnaryOperator checkOf) throws IOException {
        postings.strips().forEach(strip -> addStrip(strip.id(), checkOf.applyAsLong(strip.id()), strip.start()));
        for (int i = 0; i < postings.count(); i++) {
            add(postings.get(i));
        }
        return finish();
    }

    /** Of their live strips, in their order. */
    Segment merging(List<SegmentReader> readers) throws IOException {
        int[][] renumbered = new int[readers.size()][];
        Arrays.setAll(renumbered, i -> addLiveStrips(readers.get(i).segment()));
        int[] terms = new int[readers.size()];
        for (int term = 0, next; term != SegmentReader.END; term = next) {
            next = SegmentReader.END;
            for (int i = 0; i < terms.length; i++) {
                if (terms[i] == term) {
                    terms[i] = copy(readers.get(i), term, renumbered[i]);
                }
                next = Math.min(next, terms[i]);
            }
        }
        return finish();
    }

    /** Returns the reader's next term. */
    private int copy(SegmentReader reader, int term, int[] renumbered) throws IOException {
        int found;
        while ((found = reader.term()) == term) {
            long posting = reader.next();
            int strip = renumbered[Posting.strip(posting)];
            if (strip >= 0) {
                add(Posting.inStrip(posting, strip));
            }
        }
        return found;
    }

    /** Returns the new number of each strip, or -1. */
    private int[] addLiveStrips(Segment segment) {
        int[] numbers = new int[segment.ids().length];
        Arrays.setAll(
                numbers,
                strip -> segment.live().get(strip)
                        ? addStrip(segment.ids()[strip], segment.checks()[strip], segment.starts()[strip])
                        : -1);
        return numbers;
    }

    private int addStrip(long id, long check, int start) {
        ids.add(id);
        checks.add(check);
        starts.add(start);
        return stripCount++;
    }

    private void add(long posting) throws IOException {
        while (!block.add(posting)) {
            flush();
        }
    }

    private void flush() throws IOException {
        Cancellation.check();
        if (block.count() > 0) {
            postingCount += block.count();
            firstTerms.add(Posting.term(block.get(0)));
            blocks.put(blockCount++, block.pack());
        }
    }

    private Segment finish() throws IOException {
        flush();
        BitSet live = new BitSet();
        live.set(0, stripCount);
        return new Segment(
                number,
                postingCount,
                ids.build().toArray(),
                checks.build().toArray(),
                starts.build().toArray(),
                firstTerms.build().toArray(),
                live);
    }
}
