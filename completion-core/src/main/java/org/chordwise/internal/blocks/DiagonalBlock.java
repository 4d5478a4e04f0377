package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;

/** Nonnegative variables, whose weights are x/y. */
final class DiagonalBlock extends ScalarBlock {

    DiagonalBlock(ConstraintTable table, Layout layout, Arena arena) {
        super(table, layout, arena);
    }

    @Override
    public boolean factorPrimal(Worker worker) {
        return positive(x);
    }

    @Override
    public boolean factorDual(Worker worker) {
        return positive(y);
    }

    private static boolean positive(Vector values) {
        for (int v = 0; v < values.length(); v++) {
            if (!(values.get(v) > 0 && Double.isFinite(values.get(v)))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void invert(Worker worker) {
        for (int v = 0; v < y.length(); v++) {
            inverse.set(v, 1 / y.get(v));
            weights.set(v, x.get(v) * inverse.get(v));
        }
    }

    @Override
    public void secondOrder(double primalStep, boolean ofPredictor, Vector corrector, Worker worker) {
        for (int v = 0; v < x.length(); v++) {
            corrector.set(v, dx.get(v) * dy.get(v) * inverse.get(v));
        }
    }

    @Override
    public double primalStep(double cap, Worker worker) {
        return ratioTest(x, dx, cap);
    }

    @Override
    public double dualStep(double cap, Worker worker) {
        return ratioTest(y, dy, cap);
    }

    private static double ratioTest(Vector values, Vector direction, double cap) {
        double step = cap;
        for (int v = 0; v < values.length(); v++) {
            if (values.get(v) + step * direction.get(v) < 0) {
                step = -values.get(v) / direction.get(v);
            }
        }
        return step;
    }
}
