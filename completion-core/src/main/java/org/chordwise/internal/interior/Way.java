package org.chordwise.internal.interior;

/** The plans that a run can take, from the fastest to the most accurate. */
enum Way {
    /** The plan that is predicted to be fastest. */
    FIRST,
    /** The fastest that converts no block, where the first does. */
    UNCONVERTED,
    /** Every matrix block in full, where one was held by completion. */
    DENSE,
    /** Dense blocks, and a QR factorisation of B's square root in place of B's Cholesky factor. */
    ORTHOGONAL
}
