package org.chordwise.internal.blocks;

import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.DenseRoot;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.ColumnProduct;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.supernodal.CompletionFactor;
import org.chordwise.linalg.supernodal.Factored;
import org.chordwise.linalg.supernodal.PanelSolve;
import org.chordwise.linalg.supernodal.ProjectedInverse;
import org.chordwise.linalg.supernodal.SparseCholesky;
import org.chordwise.linalg.supernodal.StepLengths;
import org.chordwise.linalg.supernodal.Supernodes;
import org.chordwise.linalg.supernodal.TreeProduct;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.newton.ByColumns;
import org.jspecify.annotations.Nullable;

/** A block held on its chordal pattern, with the sparse factors M and N in place of the dense X and Z. */
final class CompletionBlock extends Block implements MatrixShare.Products, ByColumns {
    private final RowCosts costs;
    private final Supernodes nodes;
    private final Factored primal;
    private final Factored dualInverse;
    private final Vector cholesky;

    /** X on the root clique, which is mostly the largest. The steps use its factor twice more. */
    private final DenseRoot primalRoot;

    private final SchurShare share;

    // X and Z in full, for a block whose Schur rows would solve for each column several times over.
    private final @Nullable Matrix fullPrimal;
    private final @Nullable Matrix fullInverse;

    CompletionBlock(ConstraintTable table, Supernodes nodes, boolean expanded, Arena arena) {
        super(table, nodes.layout(), arena);
        this.nodes = nodes;
        primal = new Factored(x, arena.vector(layout.size()));
        dualInverse = new Factored(inverse, arena.vector(layout.size()));
        cholesky = arena.vector(layout.size());
        primalRoot = new DenseRoot(nodes.rootSquare(x), arena);
        costs = RowCosts.completion(nodes.layout().tree());
        fullPrimal = expanded ? arena.matrix(layout.order(), layout.order()) : null;
        fullInverse = expanded ? arena.matrix(layout.order(), layout.order()) : null;
        share = new MatrixShare(table, nodes.layout(), expanded ? costs.expanded() : costs, this);
    }

    @Override
    public boolean factorPrimal(Worker worker) {
        return primalRoot.factor(worker) && CompletionFactor.trustingRoot(nodes, x, primal.factor(), worker);
    }

    @Override
    public boolean factorDual(Worker worker) {
        cholesky.copyFrom(y);
        return SparseCholesky.compute(nodes, cholesky, worker);
    }

    @Override
    public void invert(Worker worker) {
        ProjectedInverse.compute(nodes, cholesky, dualInverse, worker);
        if (fullPrimal != null && fullInverse != null) {
            expand(fullPrimal, fullInverse, worker);
        }
    }

    /** Each panel of columns is solved from its diagonal down, and the upper triangle is their mirror image. */
    private void expand(Matrix wholeX, Matrix wholeZ, Worker worker) {
        int n = layout.order();
        int width = BlockSizes.solvePanel(n);
        int panels = (n + width - 1) / width;
        worker.forEach(panels, (panel, serial) -> {
            int first = panel * width;
            int count = Math.min(width, n - first);
            multiplyColumns(
                    PanelSolve.unitColumns(first, count),
                    first,
                    wholeX.columns(first, count),
                    wholeZ.columns(first, count),
                    serial.scratch());
        });
        worker.forEach(2, (which, serial) -> (which == 0 ? wholeX : wholeZ).mirrorLower());
    }

    @Override
    public @Nullable Matrix fullPrimal() {
        return fullPrimal;
    }

    @Override
    public @Nullable Matrix fullInverse() {
        return fullInverse;
    }

    @Override
    public void multiply(Vector s, Worker worker) {
        TreeProduct.apply(nodes, primal, dualInverse, s, worker);
    }

    /**
     * dX is known only on the pattern, so the derivative is a difference: K = (X′ dY Z − X dY Z) / h, where X′
     * completes X + h dX. The predictor has X dY Z = −X − dX.
     */
    @Override
    public void secondOrder(double primalStep, boolean ofPredictor, Vector corrector, Worker worker) {
        double h = primalStep / 2;
        Factored moved = Factored.allocate(layout, worker.scratch());
        moved.values().copyFrom(x);
        moved.values().addScaled(h, dx);
        if (!(h > 0 && CompletionFactor.trustingRoot(nodes, moved.values(), moved.factor(), worker))) {
            corrector.clear();
            return;
        }
        corrector.copyFrom(dy);
        TreeProduct.apply(nodes, moved, dualInverse, corrector, worker);
        if (ofPredictor) {
            corrector.addScaled(1, x);
            corrector.addScaled(1, dx);
        } else {
            Vector plain = moved.values();
            plain.copyFrom(dy);
            multiply(plain, worker);
            corrector.addScaled(-1, plain);
        }
        corrector.scale(1 / h);
    }

    @Override
    public long multiplyColumns(PanelSolve.Sparse v, int firstPlace, Matrix xv, Matrix zv, Arena scratch) {
        return PanelSolve.multiply(nodes.layout(), primal.factor(), v, firstPlace, xv, scratch)
                + PanelSolve.multiply(nodes.layout(), dualInverse.factor(), v, firstPlace, zv, scratch);
    }

    @Override
    public void multiplyColumnRange(Vector s, int from, int to, Worker worker) {
        ColumnProduct.apply(
                nodes.layout(), primal, dualInverse, s, from, to, BlockSizes.solvePanel(layout.order()), worker);
    }

    @Override
    public boolean columnsPay(int ranges) {
        return costs.productByColumns() / ranges < costs.wholeSeconds();
    }

    @Override
    public double primalStep(double cap, Worker worker) {
        return StepLengths.primal(nodes, x, primalRoot, dx, cap, worker);
    }

    @Override
    public double dualStep(double cap, Worker worker) {
        return StepLengths.dual(nodes, cholesky, dy, cap, worker.scratch());
    }

    @Override
    public SchurShare schurShare() {
        return share;
    }

    @Override
    public SymmetricMatrix primalMatrix(double[] values) {
        return new Completion(nodes.layout(), values);
    }
}
