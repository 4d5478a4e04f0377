package org.chordwise.internal.ipm;

/**
 * How boldly a run goes.
 *
 * @param embedded whether it follows the {@link Embedding} until it is near a solution, and the {@link CentralPath} only then
 * @param equilibrated whether the start follows the scaling of the variables
 * @param startScale how far out the start is, as a multiple of the usual
 * @param leastCentring the least σ
 * @param longestFraction the most of the way to the boundary that a step goes
 * @param residualShare how much primal infeasibility a direction leaves, as a share of the gap that it aims at
 */
public record Strategy(
        boolean embedded,
        boolean equilibrated,
        double startScale,
        double leastCentring,
        double longestFraction,
        double residualShare) {
    /** The least of the way to the boundary that a step goes. */
    static final double SHORTEST_FRACTION = 0.85;

    /** The scale of a start for a problem whose solution is much larger than its data. */
    private static final double FAR = 1e3;

    /**
     * With errors this small the size of the solution is known. The embedding would go on lowering the residuals only as fast
     * as the gap, and leave their last digits to the worst-conditioned iterations.
     */
    private static final double SETTLED = 1e-3;

    /** For a start that knows nothing of the solution. */
    public static final Strategy USUAL = new Strategy(true, true, 1, 0, 0.98, 0.1);

    /** For a start that is of the solution's own size. */
    static final Strategy INFORMED = new Strategy(false, true, 1, 0, 0.98, 0.1);

    /** For a problem that has shown itself to have no interior. */
    public static final Strategy PATIENT = new Strategy(false, true, 1, 0, 0.98, 1);

    /** Differs from the usual in every way that can cause a stall. */
    public static final Strategy CAUTIOUS = new Strategy(false, false, FAR, 0.1, 0.9, 0.1);

    /** Stays close to the central path, where rounding does the least harm, and takes half as many iterations again for that. */
    public static final Strategy CENTRED = new Strategy(false, true, 1, 0.3, SHORTEST_FRACTION, 1);

    /** Whether an iterate with this largest error follows the embedding. */
    boolean embeds(double error) {
        return embedded && error > SETTLED;
    }

    /** σ, from the share of the gap that the predictor would leave, and its shorter step. */
    double centring(double gapRatio, double predictedStep) {
        double exponent = Math.max(1, 3 * predictedStep * predictedStep);
        return Math.max(leastCentring, Math.pow(Math.min(1, Math.max(0, gapRatio)), exponent));
    }

    /** The share of the way to the boundary. A short step shows a poorly centred iterate, which stays further in. */
    double fraction(double longestStep) {
        return SHORTEST_FRACTION + (longestFraction - SHORTEST_FRACTION) * Math.min(1, longestStep);
    }
}
