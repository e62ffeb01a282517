package app.reprise.match.index;

import app.reprise.support.work.ParallelRunner;
import java.util.function.Consumer;

/** An index that may be too large for memory. */
public interface PostingSource {
    /** Hands over, in pieces, at least the postings with the keys that these have. A fingerprint lies in one piece. */
    void withKeysOf(Postings wanted, ParallelRunner parallel, Consumer<Postings> piece);
}
