package org.chordwise.firstorder.internal.lowrank;

/**
 * The momentum β of the sweeps. They are successive over-relaxation with ω = 1 + β, so Young's relation between ω, the
 * rate q that is seen and Jacobi's radius ρ, (q + β)² = q ω² ρ², gives ρ, and so the best β.
 */
final class Momentum {
    private static final double FIRST = 0.75;

    /** Beyond the best β the rate is β itself. A rate below this power of β is as good as can be told apart from it. */
    private static final double NEAR_BEST = 0.6;

    /** Early rates overstate ρ, so 1 − β falls to no less than this share of itself in one round. */
    private static final double FASTEST_FALL = 0.7;

    /** A round lasts this many time constants 1/(1 − β), so that its rate can be read. */
    private static final double TIME_CONSTANTS = 3;

    /** A light column that drifts hides behind the other steps, and shows only in a deficit that hardly moves. */
    private static final double SLOW_ROUND = 0.6;

    private static final double LEAST_DAMPING = 1e-4;

    private double damping = 1 - FIRST;

    double value() {
        return 1 - damping;
    }

    int sweepsOfRound() {
        return (int) Math.ceil(TIME_CONSTANTS / damping);
    }

    /** Takes the factor by which a sweep shrank the steps, and that by which the round shrank the deficit. */
    void observe(double rate, double progress) {
        double beta = value();
        if (progress > SLOW_ROUND && progress < 1 / SLOW_ROUND) {
            damping = Math.max(LEAST_DAMPING, FASTEST_FALL * damping);
        } else if (rate > Math.pow(beta, NEAR_BEST)) {
            double q = Math.min(rate, 1);
            double radiusSquared = (q + beta) * (q + beta) / (q * (1 + beta) * (1 + beta));
            double best = 2 / (1 + Math.sqrt(Math.max(0, 1 - radiusSquared))) - 1;
            damping = Math.max(LEAST_DAMPING, Math.max(FASTEST_FALL * damping, Math.min(damping, 1 - best)));
        }
    }
}
