package org.chordwise.spi.newton;

import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/** A block whose product X S Z can be shared out by ranges of columns. */
public interface ByColumns {
    /** Overwrites the lower copies of S with the share of sym(X S Z) that a range of places gives. */
    void multiplyColumnRange(Vector s, int from, int to, Worker worker);

    /** Whether so many ranges at once are predicted to beat one product on the clique tree. */
    boolean columnsPay(int ranges);
}
