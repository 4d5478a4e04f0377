package org.chordwise.internal.newton;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.chordwise.linalg.arrays.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Solves B δ = r by generalised conjugate residuals, with B applied through the blocks and its factor, which may be
 * shifted or inexact, as the preconditioner. The residual never grows.
 */
final class Refinement {
    private static final int MOST_STEPS = 12;

    /** Two steps in a row that leave more than this of the residual show that rounding has the upper hand. */
    private static final double STAGNANT = 0.9;

    private Refinement() {}

    /** Returns δ, or null where r is small enough as it is or cannot be lessened. */
    static double @Nullable [] solve(
            double[] r,
            UnaryOperator<double[]> matrix,
            UnaryOperator<double[]> preconditioner,
            Predicate<double[]> smallEnough) {
        double[] residual = r.clone();
        double[] delta = new double[r.length];
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        for (int stagnant = 0; stagnant < 2 && images.size() < MOST_STEPS && !smallEnough.test(residual); ) {
            double[] direction = preconditioner.apply(residual);
            double[] image = matrix.apply(direction);
            double fullLength = Doubles.norm(image);
            for (int k = 0; k < images.size(); k++) {
                double overlap = Doubles.dot(image, images.get(k));
                Doubles.addScaled(image, -overlap, images.get(k));
                Doubles.addScaled(direction, -overlap, directions.get(k));
            }
            double length = Doubles.norm(image);
            if (!(length > 1e-8 * fullLength && Double.isFinite(length))) {
                break;
            }
            images.add(Doubles.scaled(1 / length, image));
            directions.add(Doubles.scaled(1 / length, direction));
            double before = Doubles.norm(residual);
            double step = Doubles.dot(residual, image) / (length * length);
            Doubles.addScaled(delta, step, direction);
            Doubles.addScaled(residual, -step, image);
            stagnant = Doubles.norm(residual) > STAGNANT * before ? stagnant + 1 : 0;
        }
        return Doubles.norm(residual) < STAGNANT * Doubles.norm(r) ? delta : null;
    }
}
