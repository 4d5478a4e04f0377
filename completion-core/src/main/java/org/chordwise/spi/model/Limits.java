package org.chordwise.spi.model;

import org.chordwise.InvalidInputException;

/** The largest input that is taken. Each is far above real use, and keeps indices and squares within their types. */
public final class Limits {
    public static final int CONSTRAINTS = 100_000_000;
    public static final int BLOCKS = 10_000_000;
    public static final int TOTAL_ORDER = 100_000_000;
    public static final int ENTRIES = 1_000_000_000;
    public static final double MAGNITUDE = 1e100;

    private Limits() {}

    /** The value, if it is finite and within the limit. */
    public static double checked(String what, double value) {
        if (!(Math.abs(value) <= MAGNITUDE)) {
            throw new InvalidInputException(what + " must be finite and at most 1e100 in magnitude, and is " + value);
        }
        return value;
    }
}
