package org.chordwise.extended.internal.ipm;

import java.util.BitSet;
import org.chordwise.extended.internal.wide.WideCholesky;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Phase;
import org.jspecify.annotations.Nullable;

/**
 * One predictor-corrector step of the embedding, in the HKM direction. With Z = Y⁻¹, a target T, and shares γ and θ,
 *
 * <pre>B dz = F(T − γX − θ X D Z) − θ r        dY = θ D + Fᵀdz        dX = T − γX − sym(X dY Z)</pre>
 *
 * Removing the share η of the residuals while τ grows by dτ takes γ = 1 + 2 dτ and θ = η + dτ. So a direction is that of dτ = 0,
 * plus dτ times a fixed one, and the equation of κ gives dτ. Step lengths and shares need few digits, and are doubles.
 */
final class WideNewton {

    private record Direction(WideMatrix dx, WideMatrix dy, WideMatrix dz) {
        void addScaled(double scale, Direction other) {
            dx.addScaled(scale, other.dx);
            dy.addScaled(scale, other.dy);
            dz.addScaled(scale, other.dz);
        }
    }

    /** A direction with its dτ and dκ, and the longest step along it. */
    private record Move(Direction direction, double tau, double kappa, double longest) {}

    /** The iterate that a step has led to, and the step's length. */
    record Step(WideIterate iterate, double length) {}

    // A step goes this share of the way to the boundary: the least if it is short, and the most if it is full.
    private static final double LEAST_FRACTION = 0.8;
    private static final double MOST_FRACTION = 0.97;

    /** The last digits are reached only from a well-centred iterate. */
    private static final double LEAST_CENTRING = 0.1;

    private static final int MOST_RETREATS = 8;

    private final WideProblem problem;
    private final WideIterate now;
    private final Worker worker;
    private final WideMatrix inverse;
    private final WideCholesky schur;

    /** sym(X D Z). */
    private final WideMatrix residualProduct;

    /** Takes the rows that depend on others, which keep their multipliers. */
    WideNewton(WideIterate now, BitSet dependent, Context context) {
        this.now = now;
        problem = now.problem;
        worker = context.worker();
        context.enter(Phase.SCHUR_ELEMENTS);
        inverse = now.y.inverse(worker);
        WideMatrix elements = WideSchur.of(problem, now.x.point, inverse, worker);
        dependent.stream().forEach(k -> elements.set(k, k, 0));
        context.enter(Phase.CHOLESKY);
        schur = new WideCholesky(elements, Math.pow(Rounding.UNIT, problem.words), worker);
        context.enter(Phase.DIRECTION);
        residualProduct = product(now.dualResidual);
    }

    private WideMatrix product(WideMatrix s) {
        return problem.sandwich(now.x.point, s, inverse, worker);
    }

    /** Takes T − γX, which it overwrites, and the shares of r and of D. */
    private Direction solve(WideMatrix target, double primalShare, double dualShare) {
        target.addScaled(-dualShare, residualProduct);
        Direction direction = new Direction(target, now.dualResidual.scaled(dualShare), now.z.zerosLike());
        meet(direction, now.primalResidual.scaled(primalShare));
        return direction;
    }

    /** Moves dz so that F(dX) is as wanted. Done again, it removes what rounding has left. */
    private void meet(Direction direction, WideMatrix wanted) {
        WideMatrix miss = problem.apply(direction.dx());
        miss.addScaled(-1, wanted);
        WideMatrix delta = schur.solve(miss, worker);
        WideMatrix change = problem.combine(delta);
        direction.dz().addScaled(1, delta);
        direction.dy().addScaled(1, change);
        direction.dx().addScaled(-1, product(change));
    }

    /**
     * A step along the central path of the problem itself, which removes the residuals as soon as it can. It is for a start near a solution.
     * Takes the least share of the gap to keep. Returns null if no step stays inside the cones.
     */
    @Nullable
    Step plainStep(double leastCentring) {
        Direction predictor = solve(now.x.point.scaled(-1), 1, 1);
        double centring =
                Math.max(leastCentring, Math.max(LEAST_CENTRING, Math.pow(1 - Math.min(1, longest(predictor, 0)), 2)));
        double centre = centring * now.measures.complementarity() / problem.degree;
        Direction direction = solve(target(centre, predictor, 0), 1, 1);
        meet(direction, now.primalResidual);
        return take(new Move(direction, 0, centre - now.kappa, longest(direction, 0)));
    }

    /** T − X, where T is the centre times Z, less the second-order term of the predictor. */
    private WideMatrix target(double centre, Direction predictor, double tau) {
        WideMatrix target = inverse.scaled(centre);
        target.addScaled(-1, now.x.point);
        target.addScaled(
                -1,
                problem.sandwich(
                        whole(predictor.dx(), now.x, tau), whole(predictor.dy(), now.y, tau), inverse, worker));
        return target;
    }

    private double longest(Direction direction, double tau) {
        return Math.min(
                now.x.longestStep(whole(direction.dx(), now.x, tau), worker),
                now.y.longestStep(whole(direction.dy(), now.y, tau), worker));
    }

    /** A step of the embedding. Returns null if none stays inside the cones. */
    @Nullable
    Step step() {
        Direction ofTau = solve(now.x.point.scaled(-2), 1, 1);
        Move predictor = move(now.x.point.scaled(-1), 0, 1, ofTau, false);
        double centring = Math.pow(1 - Math.min(1, predictor.longest()), 3);
        double centre = centring * now.meanGap();
        return take(move(
                target(centre, predictor.direction(), predictor.tau()),
                centre - predictor.tau() * predictor.kappa(),
                1 - centring,
                ofTau,
                true));
    }

    private @Nullable Step take(Move move) {
        double fraction = LEAST_FRACTION + (MOST_FRACTION - LEAST_FRACTION) * Math.min(1, move.longest());
        double length = Math.min(1, fraction * move.longest());
        for (int retreats = 0; retreats < MOST_RETREATS && length > 0; retreats++, length /= 2) {
            WideIterate next = after(move, length);
            if (next != null) {
                return new Step(next, length);
            }
        }
        return null;
    }

    /** The change of a matrix before it is divided by τ again. */
    private static WideMatrix whole(WideMatrix change, Root of, double tau) {
        WideMatrix whole = change.copy();
        whole.addScaled(tau, of.point);
        return whole;
    }

    /** Takes T − X, the target t of τκ, and η. Then dκ = t − κ − κ dτ, and F0 • dX − cᵀdz + (F0 • X − cᵀz) dτ − dκ = η g. */
    private Move move(WideMatrix target, double targetOfKappa, double share, Direction ofTau, boolean refined) {
        Direction direction = solve(target, share, share);
        double tau = (share * (now.kappa - now.excess)
                        + targetOfKappa
                        - now.kappa
                        - problem.excess(direction.dx(), direction.dz()))
                / (problem.excess(ofTau.dx(), ofTau.dz()) + now.excess + now.kappa);
        direction.addScaled(tau, ofTau);
        if (refined) {
            WideMatrix wanted = now.primalResidual.scaled(share);
            wanted.addScaled(tau, now.primalResidual);
            meet(direction, wanted);
        }
        double kappa = targetOfKappa - now.kappa - now.kappa * tau;
        return new Move(
                direction, tau, kappa, 1 / Math.max(1 / longest(direction, tau), Math.max(-tau, -kappa / now.kappa)));
    }

    private @Nullable WideIterate after(Move move, double length) {
        double tau = 1 + length * move.tau();
        Root x = Root.of(
                problem, moved(now.x.point, length / tau, move.direction().dx()), worker);
        Root y = x == null
                ? null
                : Root.of(
                        problem,
                        moved(now.y.point, length / tau, move.direction().dy()),
                        worker);
        return x == null || y == null
                ? null
                : new WideIterate(
                        problem,
                        x,
                        y,
                        moved(now.z, length / tau, move.direction().dz()),
                        (now.kappa + length * move.kappa()) / tau);
    }

    private static WideMatrix moved(WideMatrix from, double step, WideMatrix along) {
        WideMatrix to = from.copy();
        to.addScaled(step, along);
        return to;
    }

    /** The point with the nearest X that meets the equations, if that is inside its cone. */
    @Nullable
    WidePoint primalFeasible() {
        WideMatrix x =
                moved(now.x.point, 1, solve(now.x.point.zerosLike(), 1, 0).dx());
        return Root.of(problem, x, worker) == null ? null : new WidePoint(problem, x, now.y.point, now.z);
    }

    /** The point with the nearest z that does. Whether its Y is inside is left to the proof, since for a free variable it is 0. */
    WidePoint dualFeasible() {
        Direction change = solve(now.x.point.zerosLike(), 0, 1);
        return new WidePoint(problem, now.x.point, moved(now.y.point, 1, change.dy()), moved(now.z, 1, change.dz()));
    }

    /**
     * The point with the same residuals and about half of X • Y. Without an interior, the embedding keeps the objectives equal, and X • Y as
     * large as z times the residual. This point shares that between the two gaps, and so halves the error for a z of the same size.
     */
    WidePoint withGapShared() {
        Direction change = solve(now.x.point.scaled(-0.5), 0, 0);
        double length = Math.min(1, MOST_FRACTION * longest(change, 0));
        return new WidePoint(
                problem,
                moved(now.x.point, length, change.dx()),
                moved(now.y.point, length, change.dy()),
                moved(now.z, length, change.dz()));
    }
}
