package org.chordwise.extended.internal.ipm;

/** The two kinds of wide number, with what follows from their digits. */
public enum Arithmetic {
    DOUBLE_DOUBLE(2, 32, 1e-26, 12, 50),
    QUAD_DOUBLE(4, 64, 1e-54, 110, 90);

    final int words;
    final int digits;

    /** The error beyond which no run goes: a few digits above the rounding. */
    final double deepest;

    /** The operations in double that one multiplication and addition takes. */
    final int operations;

    /** The iterations of a run that goes that deep, at a little over half a digit each. */
    final int iterations;

    Arithmetic(int words, int digits, double deepest, int operations, int iterations) {
        this.words = words;
        this.digits = digits;
        this.deepest = deepest;
        this.operations = operations;
        this.iterations = iterations;
    }
}
