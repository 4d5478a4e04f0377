package org.chordwise.internal.blocks;

import java.util.stream.IntStream;
import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Operand;
import org.chordwise.linalg.blas.Small;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.dense.DenseRoot;
import org.chordwise.linalg.dense.SparseProduct;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.supernodal.PanelSolve;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** A block with X, Y and Z held in full, and Mehrotra's corrector. */
final class DenseBlock extends Block implements MatrixShare.Products, RootScaled {
    /** Smaller factors may come by the thousand, and each would add a column to a dense product. */
    private static final int LEAST_FACTOR = 6;

    private final SupernodalLayout square;
    private final DenseRoot primalRoot;
    private final DenseRoot dualRoot;
    private final SchurShare share;
    private final boolean hasLargeFactor;

    /** Whether the target holds an H with T = sym(Z H), as it may between {@link #correctorRhs} and {@link #direct}. */
    private boolean targetLacksInverse;

    DenseBlock(ConstraintTable table, SupernodalLayout layout, Arena arena) {
        super(table, layout, arena);
        square = layout;
        hasLargeFactor = IntStream.range(0, table.factored.part.length).anyMatch(this::goesByFactor);
        primalRoot = new DenseRoot(full(x), arena);
        dualRoot = new DenseRoot(full(y), arena);
        share = new MatrixShare(table, layout, RowCosts.dense(layout.order()), this);
    }

    private Matrix full(Vector values) {
        return square.square(values, 0);
    }

    @Override
    public boolean factorPrimal(Worker worker) {
        return primalRoot.factor(worker);
    }

    @Override
    public boolean factorDual(Worker worker) {
        return dualRoot.factor(worker);
    }

    @Override
    public void invert(Worker worker) {
        Dense.invert(worker, dualRoot.get(worker.scratch()), full(inverse));
    }

    @Override
    public void multiply(Vector s, Worker worker) {
        product(x, s, s, worker);
    }

    /**
     * A large constraint f fᵀ goes by its factor, as (X f)(Z f)ᵀ. One such as eeᵀ • X = 0 gets a huge multiplier, and both X f
     * and Z f nearly vanish, so the plain product would be mostly rounding.
     */
    @Override
    public void multiplyWith(double[] v, Vector s, Worker worker) {
        if (!hasLargeFactor) {
            super.multiplyWith(v, s, worker);
            return;
        }
        Dyads factors = new Dyads(table);
        for (int part = 0; part < table.parts(); part++) {
            int r = table.factored.indexOf(part);
            if (goesByFactor(r)) {
                factors.add(table.start[part]);
            } else {
                table.addLower(part, v[table.rows[part]], s);
            }
        }
        layout.mirror(s);
        multiply(s, worker);
        Matrix xf = worker.scratch().matrix(layout.order(), factors.columns());
        Matrix zf = worker.scratch().matrix(layout.order(), factors.columns());
        multiplyColumns(factors, 0, xf, zf, worker.scratch());
        factors.terms.forEach(term -> xf.column(term.p()).scale(term.weight() * v[table.rows[term.part()]]));
        Dense.multiply(worker, full(s), 1, xf, zf.transposed(), 1);
        full(s).symmetrise();
    }

    private boolean goesByFactor(int r) {
        return r >= 0 && table.factored.size(r) >= LEAST_FACTOR;
    }

    /** Where the constraints read few entries of T, its product with Z waits for that of dX, which spares a dgemm. */
    @Override
    public Vector correctorRhs(double centre, double primalStep, Worker worker) {
        targetLacksInverse = !hasLargeFactor && 2L * table.entries() <= BlockSizes.mostSparseEntries(layout.order());
        if (!targetLacksInverse) {
            return super.correctorRhs(centre, primalStep, worker);
        }
        // H = centre · I − dY dX.
        Matrix h = full(target);
        Matrix z = full(inverse);
        setProductOfDy(h, dx, worker);
        target.scale(-1);
        for (int i = 0; i < h.rows(); i++) {
            h.add(i, i, centre);
        }
        for (int e = 0; e < table.entries(); e++) {
            int i = table.centre[e];
            int j = table.leaf[e];
            dx.set(table.offset[e], (z.column(i).dot(h.column(j)) + z.column(j).dot(h.column(i))) / 2);
        }
        return dx;
    }

    @Override
    public void direct(double[] dz, Worker worker) {
        if (!targetLacksInverse) {
            super.direct(dz, worker);
            return;
        }
        targetLacksInverse = false;
        table.addCombination(dz, 0, dy);
        // sym(X dY Z) − T = sym(Z (dY X − H)).
        setProductOfDy(full(dx), x, worker);
        target.addScaled(-1, dx);
        Dense.multiply(worker, full(dx), -1, full(inverse), full(target), 0);
        full(dx).symmetrise();
        target.clear();
    }

    private Operand sparseProduct(Vector left, Vector right, Worker worker) {
        return SparseProduct.of(worker, full(left), full(right), BlockSizes.mostSparseEntries(layout.order()));
    }

    private void setProductOfDy(Matrix result, Vector right, Worker worker) {
        long mark = worker.scratch().mark();
        Operand product = sparseProduct(dy, right, worker);
        if (product instanceof Matrix plain) {
            result.copyFrom(plain);
        } else {
            result.copyTransposed(product.stored());
        }
        worker.scratch().release(mark);
    }

    @Override
    public void secondOrder(double primalStep, boolean ofPredictor, Vector corrector, Worker worker) {
        product(dx, dy, corrector, worker);
    }

    /** result = sym(left · middle · Z). */
    private void product(Vector left, Vector middle, Vector result, Worker worker) {
        if (Small.sandwich(layout.order(), left, middle, inverse, result)) {
            return;
        }
        long mark = worker.scratch().mark();
        Dense.multiply(worker, full(result), 1, full(left), sparseProduct(middle, inverse, worker), 0);
        full(result).symmetrise();
        worker.scratch().release(mark);
    }

    @Override
    public Matrix fullPrimal() {
        return full(x);
    }

    @Override
    public Matrix fullInverse() {
        return full(inverse);
    }

    @Override
    public long multiplyColumns(PanelSolve.Sparse v, int firstPlace, Matrix xv, Matrix zv, Arena scratch) {
        xv.clear();
        zv.clear();
        long[] entries = {0};
        v.forEachEntry((place, column, value) -> {
            xv.column(column).addScaled(value, full(x).column(place));
            zv.column(column).addScaled(value, full(inverse).column(place));
            entries[0]++;
        });
        return 4 * entries[0] * layout.order();
    }

    @Override
    public double primalStep(double cap, Worker worker) {
        return primalRoot.longestStep(full(dx), cap, worker);
    }

    @Override
    public double dualStep(double cap, Worker worker) {
        return dualRoot.longestStep(full(dy), cap, worker);
    }

    @Override
    public SchurShare schurShare() {
        return share;
    }

    @Override
    public SymmetricMatrix primalMatrix(double[] values) {
        return new Completion(square, values);
    }

    @Override
    public void scale(int part, Vector g, Arena scratch) {
        Vector a = scratch.zeros(layout.size());
        table.addLower(part, 1, a);
        layout.mirror(a);
        full(g).setProduct(primalTriangle(scratch).transposed(), full(a));
        full(g).solveRight(dualRoot.get(scratch).transposed());
    }

    @Override
    public void unscale(Vector w, Vector s, Arena scratch) {
        full(s).setProduct(primalTriangle(scratch), full(w));
        full(s).solveRight(dualRoot.get(scratch));
        full(s).symmetrise();
    }

    private Matrix primalTriangle(Arena scratch) {
        Matrix triangle = scratch.copyOf(primalRoot.get(scratch));
        for (int j = 1; j < triangle.columns(); j++) {
            triangle.column(j).slice(0, j).clear();
        }
        return triangle;
    }
}
