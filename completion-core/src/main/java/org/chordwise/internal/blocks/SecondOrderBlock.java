package org.chordwise.internal.blocks;

import java.util.function.BooleanSupplier;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.DenseGram;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.SecondOrderCones;

/** Second-order cones. In each, the inverse of y is z = J y / det y, and the product in the Newton system is a {@link ConeScaling}. */
final class SecondOrderBlock extends Block implements RootScaled {
    /** A start on or past the boundary is first moved inside by this share of its length. */
    private static final double FIRST_RAISE = 1e-12;

    private final Lorentz algebra;
    private final int count;
    private final ConeScaling scaling;
    private final ConeShare share;

    /** λ = W y, for the root W of the scaling. */
    private final Vector scaledPoint;

    SecondOrderBlock(ConstraintTable table, Layout layout, Arena arena) {
        super(table, layout, arena);
        algebra = new Lorentz((SecondOrderCones) table.cone);
        count = algebra.cones().count();
        scaling = new ConeScaling(algebra, layout.order(), arena);
        scaledPoint = arena.vector(layout.order());
        share = DenseGram.suits(table.entries(), table.parts(), layout.order())
                ? new DenseConeShare(table, scaling, table.holdInFull(arena))
                : new SparseConeShare(table, scaling);
    }

    @Override
    public boolean factorPrimal(Worker worker) {
        return isInside(x);
    }

    @Override
    public boolean factorDual(Worker worker) {
        return isInside(y);
    }

    private boolean isInside(Vector values) {
        for (int cone = 0; cone < count; cone++) {
            if (!algebra.isInside(cone, values)) {
                return false;
            }
        }
        return true;
    }

    /** Each cone is raised along its identity, by steps that double. */
    @Override
    public void moveInside(Vector values, BooleanSupplier factors) {
        double usual = Math.sqrt(values.dot(values) / count);
        for (int cone = 0; cone < count; cone++) {
            double length = Math.sqrt(algebra.dot(cone, values, values));
            double raise = length > 0 ? FIRST_RAISE * length : usual > 0 ? FIRST_RAISE * usual : 1;
            for (; !algebra.isInside(cone, values) && Double.isFinite(raise); raise *= 2) {
                algebra.raise(cone, raise, values);
            }
        }
    }

    @Override
    public void invert(Worker worker) {
        for (int cone = 0; cone < count; cone++) {
            algebra.combine(cone, 0, y, 1 / algebra.form(cone, y, y), y, inverse);
        }
        scaling.update(x, y);
        scaling.multiplyByRoot(y, scaledPoint);
        share.update();
    }

    @Override
    public void multiply(Vector s, Worker worker) {
        scaling.multiply(s, s);
    }

    /** K = W u for the u with λ ∘ u = W⁻¹dx ∘ W dy. */
    @Override
    public void secondOrder(double primalStep, boolean ofPredictor, Vector corrector, Worker worker) {
        long mark = worker.scratch().mark();
        Vector scaled = worker.scratch().vector(x.length());
        scaling.divideByRoot(dx, corrector);
        scaling.multiplyByRoot(dy, scaled);
        algebra.multiply(scaled, corrector);
        algebra.divide(scaledPoint, corrector);
        scaling.multiplyByRoot(corrector, corrector);
        worker.scratch().release(mark);
    }

    @Override
    public double primalStep(double cap, Worker worker) {
        return algebra.longestStep(x, dx, cap);
    }

    @Override
    public double dualStep(double cap, Worker worker) {
        return algebra.longestStep(y, dy, cap);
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
        scaling.multiplyByRoot(g, g);
    }

    @Override
    public void unscale(Vector w, Vector s, Arena scratch) {
        scaling.multiplyByRoot(w, s);
    }
}
