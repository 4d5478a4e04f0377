package org.chordwise.distributed;

/** Who keeps a dense B and its factor. */
enum Keeping {
    /** Each member has its tiles of both, and they solve together. */
    SPREAD,

    /** The same, but the caller has a copy of all of the factor, and solves alone. */
    GATHERED,

    /** Every member has such a copy, so one that is ahead in a factorisation can take over columns of another. */
    COPIED,

    /** The caller has all of both, and factors alone too. The others only compute rows. */
    ON_CALLER
}
