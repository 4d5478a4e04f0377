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

    /** For a trial: it is not worth starting unless the complete algorithms are predicted to take at least so many seconds. */
    default double leastRivalSeconds() {
        return 0;
    }

    /** For a trial: the share of their time that it may take before it has to show that it will finish first. */
    default double freeShare() {
        return 0.2;
    }

    /** Solves, offers what it finds to the context's incumbent, and returns why it ended. It is called at most once. */
    Run.Reason run(Context context);
}
