package org.chordwise.distributed;

/** How the direction dX of a completion block is computed. */
public enum PrimalDirection {
    /** In the way that is predicted to be faster. */
    AUTO,
    /** Each member takes one contiguous range of columns. */
    COLUMNS,
    /** The caller takes the product on the clique tree. */
    TREE
}
