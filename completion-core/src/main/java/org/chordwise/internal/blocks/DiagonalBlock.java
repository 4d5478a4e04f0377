package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** Nonnegative variables. */
final class DiagonalBlock extends Block implements RootScaled {
    private final SchurShare share;

    DiagonalBlock(ConstraintTable table, Layout layout, Arena arena) {
        super(table, layout, arena);
        share = new DiagonalShare(table, x, inverse);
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
        }
    }

    @Override
    public void multiply(Vector s, Worker worker) {
        for (int v = 0; v < s.length(); v++) {
            s.set(v, x.get(v) * s.get(v) * inverse.get(v));
        }
    }

    @Override
    public void secondOrder(double primalStep, Vector corrector, Worker worker) {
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

    @Override
    public SchurShare schurShare() {
        return share;
    }

    @Override
    public SymmetricMatrix primalMatrix(double[] values) {
        return new DiagonalMatrix(values);
    }

    @Override
    public void scale(int part, Vector g, Arena scratch) {
        g.clear();
        table.addLower(part, 1, g);
        unscale(g, g, scratch);
    }

    @Override
    public void unscale(Vector w, Vector s, Arena scratch) {
        for (int v = 0; v < w.length(); v++) {
            s.set(v, w.get(v) * Math.sqrt(x.get(v) * inverse.get(v)));
        }
    }
}
