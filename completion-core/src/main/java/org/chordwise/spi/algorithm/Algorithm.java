package org.chordwise.spi.algorithm;

import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.UnsuitableMethodException;

/**
 * A way to solve problems. To add one, implement this in a public class, and name the class in the file
 * {@code META-INF/services/org.chordwise.spi.algorithm.Algorithm}. One instance serves all solves, so it holds no state.
 */
public interface Algorithm {
    /** The place that an algorithm can take in the schedule of {@link Method#AUTO}. */
    enum Role {
        /** It often ends early, but cannot tell in advance. It runs first, for a share of the others' predicted time. */
        TRIAL,
        /** It reaches the tolerance in a time that it predicts. Those that keep the limits run, the fastest first. */
        COMPLETE,
        /** It is less accurate, and runs only where no complete algorithm keeps the limits. */
        FALLBACK,
        /** It runs only when its method is asked for. */
        ON_REQUEST,
        /** It has more digits than double. It runs last, where the answer is in doubt or its {@link #precision} is asked for. */
        PRECISE
    }

    /** Its name in messages. */
    String name();

    /** Whether a user who asks for this method means this algorithm. */
    boolean serves(Method method);

    Role role(Settings settings);

    default Precision precision() {
        return Precision.DOUBLE;
    }

    /** Whether, when it is asked for by name, a complete algorithm goes on from its point where that is faster. */
    default boolean handsOver() {
        return false;
    }

    /**
     * Looks at a problem. It is called for most solves, so costly analysis should wait for {@link Proposal#estimate}.
     *
     * @throws UnsuitableMethodException if the algorithm does not apply
     */
    Proposal propose(Request request);
}
