package org.chordwise;

/** How many digits a solve works with. All but {@link #DOUBLE} use the module {@code org.chordwise:extended}. */
public enum Precision {
    /**
     * Double, and then more digits where that stalls or cannot prove its answer, if they are predicted to be cheap. Without the
     * module, the same as {@link #DOUBLE}.
     */
    AUTO,
    /** About 16 digits, and never more. */
    DOUBLE,
    /** About 32 digits, for tolerances down to 1e-25. The default tolerance is then 1e-20. */
    DOUBLE_DOUBLE,
    /** About 64 digits, for tolerances down to 1e-50. The default tolerance is then 1e-40. */
    QUAD_DOUBLE
}
