package org.chordwise.firstorder.internal.splitting;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;

/**
 * Anderson's acceleration of a fixed-point map v → v + g(v). It finds the combination of the last few points whose g would be
 * shortest if the map were affine, and maps that. A point whose g turns out longer than the one before is taken back.
 */
final class Anderson {
    /** The changes that it remembers. More save steps, and each costs two vectors and a pass over them. */
    static final int MEMORY = 16;

    /** This share of the squared changes is added to their Gram matrix, so that a g that hardly changes gives no wild step. */
    private static final double DAMPING = 1e-10;

    /** A g may be this much longer than the one before, since projections are not exact. */
    private static final double TOLERATED = 1.5;

    /** The changes of g, and of v + g, from one step to the next. They are held in a ring. */
    private final Matrix changes;

    private final Matrix moves;
    private final Vector lastResidual;
    private final Vector lastImage;
    private final Vector weights;
    private final Matrix gram;
    private final Matrix factor;
    private final double[] squaredMoves = new double[MEMORY];
    private double[] lastProducts = {};
    private double lastLength;

    /** The points that it has seen since it began again. */
    private int seen;

    Anderson(int length, Arena arena) {
        changes = arena.matrix(length, MEMORY);
        moves = arena.matrix(length, MEMORY);
        lastResidual = arena.vector(length);
        lastImage = arena.vector(length);
        weights = arena.vector(MEMORY);
        gram = arena.matrix(MEMORY, MEMORY);
        factor = arena.matrix(MEMORY, MEMORY);
    }

    /** The map has changed. */
    void forget() {
        seen = 0;
    }

    /** Overwrites v with the next point, from its g and the length of that. */
    void advance(Vector v, Vector g, double length, Worker worker) {
        if (seen > 1 && !(length <= TOLERATED * lastLength)) {
            v.copyFrom(lastImage);
            forget();
            return;
        }
        v.addScaled(1, g);
        int count = Math.min(seen, MEMORY);
        int newest = Math.floorMod(seen++ - 1, MEMORY);
        worker.forEach(2, (which, serial) -> {
            Vector now = which == 0 ? g : v;
            Vector last = which == 0 ? lastResidual : lastImage;
            if (count > 0) {
                Vector difference = (which == 0 ? changes : moves).column(newest);
                difference.copyFrom(now);
                difference.addScaled(-1, last);
            }
            last.copyFrom(now);
        });
        lastLength = length;
        if (count > 0 && findWeights(count, newest, g)) {
            int parts = v.length() * KernelCosts.ELEMENT * count > KernelCosts.WORTH_SHARING ? worker.threads() : 1;
            worker.forEach(parts, (part, serial) -> {
                int from = (int) ((long) v.length() * part / parts);
                int size = (int) (v.length() * (part + 1L) / parts) - from;
                v.slice(from, size).multiply(-1, moves.block(from, 0, size, count), weights.slice(0, count), 1);
            });
        }
    }

    /** The newest change is g less the last g, so its products with the others are differences of those that are needed anyway. */
    private boolean findWeights(int count, int newest, Vector g) {
        Vector solution = weights.slice(0, count);
        solution.multiply(1, changes.columns(0, count).transposed(), g, 0);
        double[] products = solution.toArray();
        squaredMoves[newest] = moves.column(newest).dot(moves.column(newest));
        for (int k = 0; k < count; k++) {
            double product = k == newest ? changes.column(k).dot(changes.column(k)) : products[k] - lastProducts[k];
            gram.set(Math.max(k, newest), Math.min(k, newest), product);
        }
        lastProducts = products;
        Matrix root = factor.block(0, 0, count, count);
        root.copyFrom(gram.block(0, 0, count, count));
        for (int k = 0; k < count; k++) {
            root.add(k, k, DAMPING * (root.get(k, k) + squaredMoves[k]));
        }
        if (!Blas.cholesky(root)) {
            return false;
        }
        solution.solve(root);
        solution.solve(root.transposed());
        return true;
    }
}
