package org.chordwise.extended.internal.ipm;

import java.util.concurrent.atomic.AtomicBoolean;
import org.chordwise.extended.internal.wide.WideCholesky;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.extended.internal.wide.WideSparse;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Negativity;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/** A point inside the cones, with W = L⁻ᵀ for each full block L Lᵀ, and the reciprocals of each diagonal one. */
final class Root {
    final WideMatrix point;
    private final WideProblem problem;
    private final WideMatrix[] inverses;

    private Root(WideProblem problem, WideMatrix point, WideMatrix[] inverses) {
        this.problem = problem;
        this.point = point;
        this.inverses = inverses;
    }

    /** Returns null if the point is not inside. */
    static @Nullable Root of(WideProblem problem, WideMatrix point, Worker worker) {
        WideMatrix[] inverses = new WideMatrix[problem.blocks.size()];
        AtomicBoolean outside = new AtomicBoolean();
        problem.forEachBlock(worker, (b, serial) -> {
            WideBlock block = problem.blocks.get(b);
            WideMatrix inverse = outside.get()
                    ? null
                    : block.full ? inverseFactor(block.matrix(point), serial) : reciprocals(block.part(point));
            if (inverse == null) {
                outside.set(true);
            } else {
                inverses[b] = inverse;
            }
        });
        return outside.get() ? null : new Root(problem, point, inverses);
    }

    private static @Nullable WideMatrix inverseFactor(WideMatrix square, Worker worker) {
        WideCholesky factor = new WideCholesky(square.copy(), 0, worker);
        return factor.leftOut().isEmpty() ? factor.inverseTransposed(worker) : null;
    }

    /** Newton's step for 1/a is r (2 − a r), and doubles the digits. */
    private static @Nullable WideMatrix reciprocals(WideMatrix values) {
        WideMatrix inverse = values.zerosLike();
        for (int v = 0; v < values.rows(); v++) {
            if (!(values.get(v, 0) > 0 && Double.isFinite(values.get(v, 0)))) {
                return null;
            }
            inverse.set(v, 0, 1 / values.get(v, 0));
        }
        for (int exactWords = 1; exactWords <= values.words(); exactWords *= 2) {
            WideMatrix square = WideSparse.entrywise(inverse, WideSparse.entrywise(values, inverse));
            inverse = inverse.scaled(2);
            inverse.addScaled(-1, square);
        }
        return inverse;
    }

    /** The inverse of the point. */
    WideMatrix inverse(Worker worker) {
        WideMatrix inverse = point.zerosLike();
        problem.forEachBlock(worker, (b, serial) -> {
            WideBlock block = problem.blocks.get(b);
            if (block.full) {
                block.matrix(inverse).addProduct(inverses[b], inverses[b].transposed(), serial);
            } else {
                block.part(inverse).copyFrom(inverses[b]);
            }
        });
        return inverse;
    }

    /** The longest step along a direction S that stays inside: −1 over the least eigenvalue of Wᵀ S W. That needs few digits. */
    double longestStep(WideMatrix direction, Worker worker) {
        double[] shrinks = new double[inverses.length];
        problem.forEachBlock(worker, (b, serial) -> {
            WideBlock block = problem.blocks.get(b);
            if (block.full) {
                WideMatrix scaled =
                        inverses[b].transposed().times(block.matrix(direction).times(inverses[b], serial), serial);
                shrinks[b] = Negativity.of(scaled::get, block.order, serial.scratch());
                return;
            }
            for (int v = 0; v < block.order; v++) {
                shrinks[b] = Math.max(shrinks[b], -direction.get(block.first + v, 0) * inverses[b].get(v, 0));
            }
        });
        return 1 / Doubles.largestMagnitude(shrinks);
    }
}
