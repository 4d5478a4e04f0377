package org.chordwise.firstorder.internal.splitting;

import org.chordwise.linalg.arrays.Doubles;

/**
 * Chooses the penalty σ, which has the units of X over Y. Two rules suggest one: the ratio of the two sides' lengths, and the σ
 * at which their relative residuals would be equal. Each alone fails on some problems, so it takes the product of their roots.
 *
 * <p>Where one residual stands still, the other side is drifting along a nearly flat face. X drifts at σ times the dual
 * residual, and Y at the primal one over σ. So σ then moves to speed that up, for as long as the drift is most of a step. From
 * then on the lengths of the sides are no guide, and σ only keeps the two parts of a step even.
 */
final class Penalty {
    /** A change makes the acceleration begin again, so it is made only for at least this factor. */
    private static final double LEAST_CHANGE = 2;

    private static final double LARGEST_CHANGE = 30;

    /** The dual residual counts for more in the errors, and in the proof. So σ leans this far to the side that lowers it. */
    private static final double LEAN = 1.5;

    /** Each change makes the wait for the next this much longer, so that σ settles, as convergence needs. */
    private static final double SETTLING = 1.3;

    /** A residual stands still if it has changed by less than this share while the steps grew by a quarter, and by at least 50. */
    private static final double STILL = 0.12;

    private static final int LEAST_WATCH = 50;

    /** The change of σ during a drift, and how much of a step the drift must be for it. */
    private static final double SPEED_UP = 3;

    private double sumOfLogarithms;
    private int observed;
    private double patience = 1;

    // What was seen when the residuals were last compared.
    private int watchedAt;
    private double lastPrimal;
    private double lastDual;
    private boolean drifting;
    private boolean hasDrifted;

    boolean hasDrifted() {
        return hasDrifted;
    }

    /** The penalty to go on with, after so many steps in all. */
    double next(double penalty, Iteration.State state, int steps) {
        if (steps >= watchedAt + Math.max(LEAST_WATCH, watchedAt / 4)) {
            double dualShare = penalty * state.dualDistance() / state.primalDistance();
            boolean ofPrimal = dualShare > 1 / SPEED_UP && Math.abs(state.dualDistance() - lastDual) < STILL * lastDual;
            boolean ofDual = dualShare < SPEED_UP && Math.abs(state.primalDistance() - lastPrimal) < STILL * lastPrimal;
            watchedAt = steps;
            lastPrimal = state.primalDistance();
            lastDual = state.dualDistance();
            drifting = ofPrimal || ofDual;
            hasDrifted |= drifting && (dualShare > SPEED_UP || dualShare < 1 / SPEED_UP);
            if (drifting) {
                return penalty * (dualShare > SPEED_UP ? SPEED_UP : dualShare < 1 / SPEED_UP ? 1 / SPEED_UP : 1);
            }
        }
        return drifting ? penalty : balanced(penalty, state);
    }

    private double balanced(double penalty, Iteration.State state) {
        double ratio = Doubles.norm(state.x()) / Doubles.norm(state.y());
        double wish = Math.sqrt(state.dualDistance() / state.primalDistance() / penalty)
                * (hasDrifted ? penalty : LEAN * ratio);
        sumOfLogarithms +=
                Double.isNaN(wish) ? 0 : Math.log(Math.max(1 / LARGEST_CHANGE, Math.min(LARGEST_CHANGE, wish)));
        if (++observed < patience) {
            return penalty;
        }
        double change = Math.exp(sumOfLogarithms / observed);
        sumOfLogarithms = 0;
        observed = 0;
        if (change < LEAST_CHANGE && change > 1 / LEAST_CHANGE) {
            return penalty;
        }
        patience *= SETTLING;
        return penalty * change;
    }
}
