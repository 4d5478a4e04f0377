package org.chordwise.firstorder.internal.bundle;

import java.util.List;
import org.chordwise.firstorder.internal.spectral.Descent;
import org.chordwise.firstorder.internal.spectral.Eigenpairs;
import org.chordwise.firstorder.internal.spectral.Eigensolver;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Image;
import org.chordwise.firstorder.internal.spectral.Oracle;
import org.chordwise.firstorder.internal.spectral.Weighted;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Context;

/** The proximal bundle method on f. An iteration is a step that moves the centre, with the null steps before it. */
public final class BundleSolve extends Descent {
    /** A step moves the centre if it gains this share of the predicted decrease. */
    private static final double SUFFICIENT = 0.1;

    /** A large ρ predicts little wherever it is. So the test must also hold, loosely, for a ρ that is this much smaller. */
    private static final double SECOND_OPINION = 10;

    private static final double SECOND_SLACK = 4;

    /** After so many null steps in a row the model has stopped improving, and steps must be shorter. */
    private static final int MOST_NULL_STEPS = 30;

    private final ProximalWeight weight;
    private Bundle model;
    private Mixture mixture;

    public BundleSolve(Context context, Oracle oracle) {
        super(context, oracle);
        Weighted top = centre.pairs().get(0);
        List<Weighted> axes = List.of(new Weighted(top.block(), 1, top.vector()));
        mixture = new Mixture(axes, List.of(), new double[0], oracle.image(Weighted.factor(axes)));
        double slope = Doubles.norm(residual(mixture.image()));
        weight = new ProximalWeight(
                slope > 0 ? slope / Math.sqrt(context.problem().constraints()) : 1);
        model = new Bundle(oracle, Weighted.basis(centre.pairs()), List.of());
    }

    @Override
    protected boolean descend() {
        for (int nullSteps = 1; ; nullSteps++) {
            double[][] atCentre = model.at(centre.y());
            raiseCentre(atCentre);
            mixture = best(atCentre, weight.value());
            double predicted = predicted(mixture, weight.value());
            if (!(predicted > negligible())) {
                double lighter = weight.value() / SECOND_OPINION;
                if (!(predicted(best(atCentre, lighter), lighter) > SECOND_SLACK * negligible())
                        || nullSteps > 4 * MOST_NULL_STEPS) {
                    return false;
                }
            }
            if (takesStep(Math.max(predicted, 0.01 * negligible()))) {
                return true;
            }
            if (nullSteps % MOST_NULL_STEPS == 0) {
                weight.scale(2);
            }
        }
    }

    /** The model lies below f, so where it is above the centre's Ritz value, that was too low. */
    private void raiseCentre(double[][] atCentre) {
        double largest = Eigenpairs.of(
                        atCentre.length,
                        (i, j) -> atCentre[i][j],
                        context.worker().scratch())
                .values()[0];
        double f = largest + Doubles.dot(oracle.problem.sdp.rhs, centre.y());
        centre = new Oracle.Value(centre.y(), Math.max(centre.f(), f), centre.pairs());
    }

    private Mixture best(double[][] atCentre, double rho) {
        return model.best(atCentre, rho, 1e-3 * negligible(), context.worker());
    }

    /** f at the centre, less the model at the trial point. */
    private double predicted(Mixture point, double rho) {
        double slope = Doubles.norm(residual(point.image()));
        return distance(point.image()) + slope * slope / rho;
    }

    /** How far a cut lies below f at the centre. */
    private double distance(Image cut) {
        return centre.f() - Doubles.dot(oracle.problem.sdp.rhs, centre.y()) - cut.at(centre.y());
    }

    private boolean takesStep(double predicted) {
        double[] y = centre.y().clone();
        Doubles.addScaled(y, 1 / weight.value(), residual(mixture.image()));
        double enough = centre.f() - SUFFICIENT * predicted;
        double modelled = centre.f() - predicted;
        Oracle.Value trial = oracle.at(
                y,
                Weighted.factor(mixture.axes()),
                f -> f > enough ? Eigensolver.Demand.rough(f - modelled) : Eigensolver.Demand.careful(predicted / 2));
        double share = (centre.f() - trial.f()) / predicted;
        boolean descends = share >= SUFFICIENT;

        if (descends) {
            centre = trial;
            weight.afterDescent(share);
        } else {
            weight.afterNullStep(
                    share, distance(oracle.image(Weighted.basis(trial.pairs().subList(0, 1)))) / predicted);
        }
        model = model.next(mixture, trial.pairs(), context.worker().scratch());
        return descends;
    }

    @Override
    protected Factors primal() {
        return mixture.factor();
    }

    @Override
    protected Image image() {
        return mixture.image();
    }
}
