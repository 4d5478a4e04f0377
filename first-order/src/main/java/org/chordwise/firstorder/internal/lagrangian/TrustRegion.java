package org.chordwise.firstorder.internal.lagrangian;

import org.chordwise.firstorder.internal.lowrank.Rows;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;

/** Newton steps on the {@link Lagrangian}, each by conjugate gradients that stop at the edge of a trusted ball. */
final class TrustRegion {
    /** A step is taken if it gains this share of what its model promised. Below a quarter the ball shrinks, and above three it grows. */
    private static final double ACCEPTED = 0.1;

    /** Conjugate gradients stop once they have left this share of the gradient. */
    private static final double FORCING = 0.1;

    private static final int MOST_PRODUCTS = 400;

    /** Changes of the function below this share of it are rounding. */
    private static final double NOISE = 1e3 * Rounding.UNIT;

    private final Lagrangian function;
    private final Runnable onProduct;

    /** As a share of V's length. */
    private double radius = 0.1;

    /** Takes what to do at each product with the Hessian. */
    TrustRegion(Lagrangian function, Runnable onProduct) {
        this.function = function;
        this.onProduct = onProduct;
    }

    /** The function or V has changed, so what the last steps showed of the ball no longer holds. */
    void reopen() {
        radius = Math.max(radius, 0.01);
    }

    /** Tries one step. Takes the length of the gradient that would be enough. */
    void step(double enough) {
        Lagrangian.Value point = function.point();
        double[] v = point.v().values();
        double limit = radius * radius * Thin.dot(v, v);
        double[] step = new double[v.length];
        double[] residual = function.gradient().clone();
        double[] direction = Doubles.scaled(-1, residual);
        double squared = Thin.dot(residual, residual);
        double wanted = Math.max(FORCING * FORCING * squared, enough * enough / 4);
        // The step's squared length, its product with the direction, and the direction's follow by recurrence.
        double stepStep = 0;
        double stepDirection = 0;
        double directionDirection = squared;
        double promised = 0;
        boolean atEdge = false;
        for (int products = 0; products < MOST_PRODUCTS && squared > wanted && !atEdge; products++) {
            onProduct.run();
            double[] image = function.hessianTimes(direction);
            double curvature = Thin.dot(direction, image);
            double toEdge =
                    (Math.sqrt(stepDirection * stepDirection + directionDirection * (limit - stepStep)) - stepDirection)
                            / directionDirection;
            atEdge = !(curvature * toEdge > squared);
            double length = atEdge ? toEdge : squared / curvature;
            promised += length * (2 * squared - length * curvature);
            Doubles.addScaled(step, length, direction);
            Doubles.addScaled(residual, length, image);
            double next = Thin.dot(residual, residual);
            double kept = next / squared;
            turn(direction, kept, residual);
            stepStep += length * (2 * stepDirection + length * directionDirection);
            stepDirection = kept * (stepDirection + length * directionDirection);
            directionDirection = next + kept * kept * directionDirection;
            squared = next;
        }
        Doubles.addScaled(step, 1, v);
        judge(new Rows(step, point.v().width()), promised, atEdge, Math.sqrt(stepStep / limit));
    }

    private static void turn(double[] direction, double kept, double[] residual) {
        for (int k = 0; k < direction.length; k++) {
            direction[k] = kept * direction[k] - residual[k];
        }
    }

    private void judge(Rows moved, double promised, boolean atEdge, double shareOfRadius) {
        Lagrangian.Value point = function.point();
        Lagrangian.Value next = function.manifold.retract(moved) ? function.at(moved) : null;
        double noise = NOISE
                * (Math.abs(point.value()) + function.operators.costSize * Thin.dot(moved.values(), moved.values()));
        double gained = next == null ? 0 : (point.value() - next.value() + noise) / (promised + noise);
        if (!(gained >= 0.25)) {
            radius *= Math.min(1, shareOfRadius) / 4;
        } else if (gained > 0.75 && atEdge) {
            radius = Math.min(1, 2 * radius);
        }
        if (next != null && gained > ACCEPTED) {
            function.accept(next);
        }
    }
}
