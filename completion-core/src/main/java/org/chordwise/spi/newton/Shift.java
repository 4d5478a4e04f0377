package org.chordwise.spi.newton;

/** The shift of B's diagonal, as a share of itself, that lets a nearly singular B be factored. */
public final class Shift {
    /** A few units in the last place: rounding alone can make B that far indefinite. */
    public static final double SMALLEST = 1e-15;

    private Shift() {}

    /** A diagonal entry under a shift. One that rounding has left at zero or below gets a scale of its own. */
    public static double applied(double diagonal, double shift) {
        return diagonal > 0 || shift == 0 ? diagonal * (1 + shift) : Math.max(-diagonal, shift);
    }

    /** A shift that is larger by a factor, and not zero. */
    public static double grown(double shift, double factor) {
        return Math.max(SMALLEST, shift * factor);
    }
}
