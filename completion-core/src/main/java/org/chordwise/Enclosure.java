package org.chordwise;

/**
 * An interval that is proved to hold the optimum, with every rounding error accounted for. An end that is not proved is infinite.
 *
 * @param low the optimum is at least this
 * @param high the optimum is at most this
 */
public record Enclosure(double low, double high) {
    /** Returns whether both ends are proved. */
    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
