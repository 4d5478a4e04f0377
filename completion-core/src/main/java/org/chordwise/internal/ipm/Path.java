package org.chordwise.internal.ipm;

/** The curve that an iteration follows: it says what each of its directions aims at. */
interface Path {
    /**
     * A direction's aim, with the changes of the {@link Embedding}'s τ, which is 1, and κ, as a share of itself. Both are 0
     * on the {@link CentralPath}.
     */
    record Move(Direction.Aim aim, double tau, double kappa) {}

    Move predictor();

    /** σ, from the longest steps along the predictor. */
    double centring(Steps predicted);

    /** Whether {@link #corrector} reads all of each block's target, and not just F(T). */
    boolean readsTargets();

    /** Takes σ, F(T), and the move whose second-order term, times a weight, is in T. */
    Move corrector(double centring, double[] targetImage, Move last, double weight);
}
