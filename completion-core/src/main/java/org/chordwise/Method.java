package org.chordwise;

/** How a problem is solved. */
public enum Method {
    /**
     * The low-rank and splitting methods first, where they promise to be faster, and then the interior-point method. Where that would pass the memory or
     * the time limit, the bundle method. Without the module {@code first-order}, the same as {@link #INTERIOR}.
     */
    AUTO,
    /** The interior-point method, with each block held in the way that is predicted to be fastest. */
    INTERIOR,
    /** The interior-point method on the sparse factors of every matrix block. */
    COMPLETION,
    /** The interior-point method with every matrix block held in full. */
    DENSE,
    /** The interior-point method with every matrix block split into its cliques. */
    CONVERSION,
    /** Works on a thin factor of X, for any problem: the choice for a large order and a solution of low rank. Needs {@code first-order}. */
    LOW_RANK,
    /** The spectral bundle method, for a bounded trace: less accurate, in little memory. Needs {@code first-order}. */
    BUNDLE,
    /** Small projected problems in growing subspaces, meant for bisection. Needs {@code first-order}. */
    SUBSPACE,
    /**
     * Alternating projections on the cones and the constraints, for any problem: the choice for very many constraints. Where it
     * crawls, the interior-point method goes on from its point. Needs {@code first-order}.
     */
    SPLITTING
}
