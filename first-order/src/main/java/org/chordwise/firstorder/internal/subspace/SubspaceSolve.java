package org.chordwise.firstorder.internal.subspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.chordwise.firstorder.internal.spectral.Descent;
import org.chordwise.firstorder.internal.spectral.Eigensolver;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Image;
import org.chordwise.firstorder.internal.spectral.Oracle;
import org.chordwise.firstorder.internal.spectral.Weighted;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Context;

/**
 * Oliveira, Stewart and Soma's subspace method. Each step solves the projected problem, and then extends V by the
 * extreme eigenvectors at its multipliers and W by the residual of its X. The safeguards: multipliers stay in a trust
 * region, the centre moves only where f falls, and full subspaces restart from their useful part.
 */
public final class SubspaceSolve extends Descent {
    // What a restart keeps of V, and the most columns of W. It keeps the latest half of those.
    private static final int KEPT_VECTORS = 20;
    private static final int MOST_COMBINATIONS = 24;

    /** The method ends when so many steps together have lowered f by less than the tolerance. */
    private static final int WINDOW = 30;

    private static final double SUFFICIENT = 0.05;
    private static final double FIRST_RADIUS = 1;

    /** So many failed steps in a row halve the trust region. */
    private static final int FAILURES = 4;

    private final Deque<double[]> directions = new ArrayDeque<>();

    private Factors basis;

    /** The X with the least {@link #defect} so far. The last is often worse, since a small radius hardly holds it. */
    private List<Weighted> bestAxes;

    private Image bestImage;
    private double radius = FIRST_RADIUS;
    private double expected;

    public SubspaceSolve(Context context, Oracle oracle) {
        super(context, oracle);
        basis = Weighted.basis(centre.pairs());
        Weighted top = centre.pairs().get(0);
        bestAxes = List.of(new Weighted(top.block(), 1, top.vector()));
        bestImage = oracle.image(Weighted.factor(bestAxes));
        directions.add(residual(bestImage));
        expected = 0.1 * (1 + Math.abs(top.weight()));
    }

    /** An iteration is as many steps as it takes to lower f by more than the tolerance. */
    @Override
    protected boolean descend() {
        double before = centre.f();
        for (int steps = 0, failures = 0; steps < WINDOW; steps++) {
            failures = step() ? 0 : failures + 1;
            radius /= failures > 0 && failures % FAILURES == 0 ? 2 : 1;
            if (before - centre.f() > Math.max(negligible(), (double) (WINDOW / 4 - steps) * 10 * negligible())) {
                return true;
            }
        }
        return false;
    }

    private boolean step() {
        double linear = Doubles.dot(oracle.problem.sdp.rhs, centre.y());
        Projection.Scale scale = new Projection.Scale(centre.f() - linear, 100 * Math.max(expected, negligible()));
        Projection projection = Projection.of(
                oracle,
                basis,
                combinations(),
                centre.y(),
                radius,
                scale,
                context.worker().scratch());
        context.checkStop();
        List<Weighted> axes = projection.axes();
        Image image = oracle.image(Weighted.factor(axes));
        double predicted = Math.max(centre.f() - linear - projection.value(), 0.01 * negligible());
        expected = predicted;
        double[] y = centre.y().clone();
        Doubles.addScaled(y, 1, projection.step());
        double before = centre.f();
        Oracle.Value trial = oracle.at(
                y,
                Weighted.factor(axes),
                f -> f > before
                        ? Eigensolver.Demand.rough(f - before + predicted)
                        : Eigensolver.Demand.careful(Math.max(predicted, negligible()) / 2));
        boolean descends = before - trial.f() >= SUFFICIENT * predicted;
        if (descends) {
            centre = trial;
            radius *= projection.atBoundary() && before - trial.f() > 0.5 * predicted ? 2 : 1;
        }
        if (defect(image) <= defect(bestImage)) {
            bestAxes = axes;
            bestImage = image;
        }
        basis = Weighted.basis(axes.subList(0, Math.min(axes.size(), KEPT_VECTORS)));
        basis.extend(Weighted.basis(trial.pairs()));
        if (directions.size() >= MOST_COMBINATIONS) {
            while (directions.size() > MOST_COMBINATIONS / 2) {
                directions.removeLast();
            }
            directions.addFirst(projection.step());
        }
        directions.addFirst(residual(image));
        return descends;
    }

    /** X • Y + ‖y‖ ‖F(X) − c‖ at the centre, which bounds how far the objective of X is from f. */
    private double defect(Image image) {
        return slack(image) + Math.max(FIRST_RADIUS, Doubles.norm(centre.y())) * Doubles.norm(residual(image));
    }

    /** W, orthonormal with the latest residual first. */
    private List<double[]> combinations() {
        List<double[]> w = new ArrayList<>();
        for (double[] direction : directions) {
            double[] rest = Factors.orthonormal(direction, w);
            if (rest != null) {
                w.add(rest);
            }
        }
        return w;
    }

    @Override
    protected Factors primal() {
        return Weighted.factor(bestAxes);
    }

    @Override
    protected Image image() {
        return bestImage;
    }
}
