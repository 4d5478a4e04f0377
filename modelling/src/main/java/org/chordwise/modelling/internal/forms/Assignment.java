package org.chordwise.modelling.internal.forms;

import java.util.function.LongToDoubleFunction;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.cones.Membership;

/** A solution in the model's terms, whichever form gave it. What its program lacked is 0. */
public interface Assignment {
    double value(long key);

    /** The same, and 1 for the key of the constant. An atom has the value of its own unknown. */
    default double valueOrOne(long key) {
        return key == Sparse.CONSTANT ? 1 : value(key);
    }

    /** An unknown's entry of a solution that is a ray. */
    default double rate(long key) {
        return value(key);
    }

    /** A membership's multiplier, by coordinate. */
    LongToDoubleFunction multiplier(Membership membership);
}
