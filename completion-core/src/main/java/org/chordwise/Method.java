package org.chordwise;

/** How a problem is solved. */
public enum Method {
    /** Whatever the cost model predicts to be fastest. */
    AUTO,
    /** The interior-point method, with each block held in the way that is predicted to be fastest. */
    INTERIOR,
    /** The interior-point method on the sparse factors of every matrix block. */
    COMPLETION,
    /** The interior-point method with every matrix block held in full. */
    DENSE,
    /** The interior-point method with every matrix block split into its cliques. */
    CONVERSION
}
