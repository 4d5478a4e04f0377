package org.chordwise.firstorder.internal.bundle;

/** The weight ρ, by Kiwiel's rule: it follows the parabola through the centre and the trial point, with safeguards. */
final class ProximalWeight {
    /** A step that gains this share of its prediction shows that a longer one would have done. */
    private static final double GOOD_STEP = 0.5;

    private static final double LARGEST_CHANGE = 10;

    /** So many steps of one kind in a row move the weight even without such evidence. */
    private static final int LONG_RUN = 3;

    private double value;

    /** Descent steps in a row since the weight changed, or null steps as a negative number. */
    private int run;

    ProximalWeight(double first) {
        value = first;
    }

    double value() {
        return value;
    }

    /** Takes the share of the predicted decrease that came true. */
    void afterDescent(double share) {
        double next = share >= GOOD_STEP && run > 0 ? 2 * value * (1 - share) : run > LONG_RUN ? value / 2 : value;
        move(Math.max(next, value / LARGEST_CHANGE), 1);
    }

    /** Also takes how far the new cut lies below f at the centre, over the predicted decrease. */
    void afterNullStep(double share, double distance) {
        boolean tooFar = distance > LARGEST_CHANGE && run < -LONG_RUN;
        move(tooFar ? Math.min(2 * value * (1 - share), LARGEST_CHANGE * value) : value, -1);
    }

    void scale(double factor) {
        value *= factor;
        run = 0;
    }

    private void move(double next, int kind) {
        run = next != value || run * kind < 0 ? kind : run + kind;
        value = next;
    }
}
