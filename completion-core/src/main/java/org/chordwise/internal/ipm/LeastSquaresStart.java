package org.chordwise.internal.ipm;

import java.util.function.Consumer;
import java.util.function.Function;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.newton.Regularisation;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.spi.algorithm.Phase;

/**
 * Mehrotra's start, for one factorisation. With (X₀, Y₀) the scaled identity, P is the shortest X that meets the constraints and Q
 * the shortest Y that some z gives, both in the norm of that point. Each is then moved inside its cone:
 *
 * <pre>X = P + α X₀        Y = Q + β Y₀</pre>
 *
 * It has the size of the solution where that is like the size of P and Q, as it mostly is without matrices. With matrices it is
 * often far too small, and the scaled identity does better.
 */
final class LeastSquaresStart {
    /** α and β are this multiple of what reaches the boundary. */
    private static final double PAST_BOUNDARY = 1.5;

    /** Each side is then raised until this share of the gap is added, which centres the point. */
    private static final double CENTRING = 0.5;

    /** With an α or β below this, P or Q is all but 0, or they are orthogonal. They then say nothing of the size. */
    private static final double LEAST_RAISE = 1e-7;

    private LeastSquaresStart() {}

    /** Moves a factored iterate from the scaled identity to this start, if there is one. */
    static void move(Iterate iterate, NewtonSystem newton, Consumer<Phase> phases) {
        double identities = dot(iterate, block -> block.x, block -> block.y);
        iterate.invert(identities);
        if (!new Regularisation().factor(newton, phases, iterate.worker)) {
            return;
        }
        phases.accept(Phase.DIRECTION);
        double[] z = setDirections(iterate, newton);
        Steps longest = Steps.longest(iterate, 100 / LEAST_RAISE);
        double alpha = PAST_BOUNDARY / longest.primal();
        double beta = PAST_BOUNDARY / longest.dual();
        double traceOfX = dot(iterate, block -> block.dx, block -> block.y) + alpha * identities;
        double traceOfY = dot(iterate, block -> block.x, block -> block.dy) + beta * identities;
        double gap = dot(iterate, block -> block.dx, block -> block.dy)
                + alpha * traceOfY
                + beta * traceOfX
                - alpha * beta * identities;
        double primalRaise = alpha + CENTRING * gap / traceOfY;
        double dualRaise = beta + CENTRING * gap / traceOfX;
        if (!(Math.min(primalRaise, dualRaise) > LEAST_RAISE && Double.isFinite(primalRaise + dualRaise))) {
            return;
        }
        System.arraycopy(z, 0, iterate.z, 0, z.length);
        iterate.forEach((block, worker) -> {
            block.x.scale(primalRaise);
            block.x.addScaled(1, block.dx);
            block.moveInside(block.x, () -> block.factorPrimal(worker));
            block.y.scale(dualRaise);
            block.y.addScaled(1, block.dy);
            block.moveInside(block.y, () -> block.factorDual(worker));
        });
    }

    /** Sets dX = P = X₀ (Fᵀδ) Y₀⁻¹ for B δ = c, and dY = Q = Fᵀz − F0 for B z = F(X₀ F0 Y₀⁻¹). Returns z. */
    private static double[] setDirections(Iterate iterate, NewtonSystem newton) {
        double[] zero = new double[iterate.z.length];
        double[] image = iterate.apply((block, worker) -> {
            block.dy.clear();
            block.table.addCombination(zero, -1, block.dy);
            block.multiply(block.dy, worker);
            return block.dy;
        });
        double[] z = newton.solve(image, iterate.worker);
        double[] delta = newton.solve(iterate.rhs, iterate.worker);
        iterate.forEach((block, worker) -> {
            block.productOf(delta, block.dx, worker);
            block.dy.clear();
            block.table.addCombination(z, 1, block.dy);
        });
        return z;
    }

    /** Free variables have no part in a gap. */
    private static double dot(Iterate iterate, Function<Block, Vector> primal, Function<Block, Vector> dual) {
        return iterate.sum(
                (block, worker) -> block.hasBarrier() ? block.layout.dot(primal.apply(block), dual.apply(block)) : 0);
    }
}
