package org.chordwise.internal.plan;

/** How the Schur system is held and factored. */
public enum SchurKind {
    /** One triangle of B, and its Cholesky factor. */
    DENSE,
    /** B on its pattern, and a sparse Cholesky factor. */
    SPARSE,
    /** The QR factors of B's square root: far slower, and accurate where the others are not. */
    ORTHOGONAL
}
