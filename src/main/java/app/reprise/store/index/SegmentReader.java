package app.reprise.store.index;

import app.reprise.match.index.Posting;
import app.reprise.match.index.Postings;
import app.reprise.support.Cancellation;
import java.io.IOException;

/** One pass over the postings of a {@link Segment}, which reads only the blocks that it stops in. */
final class SegmentReader {
    /** After the last term. */
    static final int END = Integer.MAX_VALUE;

    private final Segment segment;
    private final int[] firstTerms;
    private final SegmentFile file;
    private final Block block = new Block();
    private int nextBlock;
    private int at;

    SegmentReader(Segment segment, SegmentFile file) {
        this.segment = segment;
        this.file = file;
        firstTerms = segment.firstTerms();
    }

    Segment segment() {
        return segment;
    }

    /** Adds the first live postings of each key that first comes in that range of the wanted ones, as an item and as a speed key. */
    void fetch(Postings wanted, int from, int to, Postings.Builder found) throws IOException {
        int done = from == 0 ? -1 : Posting.term(wanted.get(from - 1)) | 1;
        for (int i = from; i < to; i++) {
            int last = Posting.term(wanted.get(i)) | 1;
            if (last > done) {
                fetch(last - 1, found);
                fetch(last, found);
                done = last;
            }
        }
    }

    private void fetch(int term, Postings.Builder found) throws IOException {
        while (nextBlock < firstTerms.length && firstTerms[nextBlock] < term) {
            if (nextBlock + 1 < firstTerms.length && firstTerms[nextBlock + 1] < term) {
                nextBlock++;
            } else {
                load();
            }
        }
        at = block.skipTo(term, at);
        for (int taken = 0; taken < Posting.MOST_A_TERM && term() == term; ) {
            long posting = next();
            if (segment.live().get(Posting.strip(posting))) {
                found.add(posting);
                taken++;
            }
        }
    }

    /** Of the next posting. */
    int term() {
        return at < block.count()
                ? Posting.term(block.get(at))
                : nextBlock < firstTerms.length ? firstTerms[nextBlock] : END;
    }

    long next() throws IOException {
        if (at == block.count()) {
            load();
        }
        return block.get(at++);
    }

    private void load() throws IOException {
        Cancellation.check();
        block.unpack(file.block(nextBlock), firstTerms[nextBlock]);
        nextBlock++;
        at = 0;
    }
}
