package org.chordwise.distributed;

/** How the heavy rows of the Schur complement are shared: those whose matrix has √n nonzero columns or more. */
public enum Rows {
    /** A heavy row is hashed where that is predicted to be faster than leaving it whole. */
    AUTO,
    /** The columns of every heavy row are split among the members, and the parts are summed at its owner. */
    HASHED,
    /** Every row goes whole to its owner. */
    SIMPLE
}
