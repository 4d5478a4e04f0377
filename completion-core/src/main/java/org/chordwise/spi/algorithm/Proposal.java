package org.chordwise.spi.algorithm;

import org.chordwise.ProblemTooLargeException;
import org.chordwise.Run;

/** An algorithm that applies to one problem: what it would cost, and its run. */
public interface Proposal {
    /**
     * What the run would cost. It is asked for at most once.
     *
     * @throws ProblemTooLargeException if no amount of memory would do
     */
    Estimate estimate();

    /** A quick lower bound on the estimate's seconds. A trial that ends within its share of this spares the estimate. */
    default double leastSeconds() {
        return 0;
    }

    /** Solves, offers what it finds to the context's incumbent, and returns why it ended. It is called at most once. */
    Run.Reason run(Context context);
}
