package org.chordwise.firstorder.internal.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;

/**
 * Lanczos on four vectors at a time, with thick restarts and full reorthogonalisation. Four vectors share each pass over
 * the matrix and each round trip on a cluster, and they tell apart the eigenvalues that cluster near an optimum.
 */
final class BlockLanczos implements EigenProcess {
    /** The vectors at the end of a cycle, and the Ritz vectors that start the next. */
    static final int BASIS = 40;

    private static final int KEPT = 12;

    /** The gain is that of the Ritz value since the basis had this many vectors. */
    private static final int EARLIER = 24;

    /** A vector that cancels to this share of its length has lost its orthogonality, and to its square, everything. */
    private static final double CANCELLED = 1e-6;

    /** The noise in a start, which keeps an eigenvector that the bundle has never seen from hiding. */
    private static final double NOISE = 0.3;

    /** Half the logarithm of the lift that brings a hidden eigenvector out of the noise. */
    private static final double LIFT = 2;

    private final int block;
    private final int order;

    /** The basis, and after it the next vectors. */
    private final Matrix q;

    /** The upper triangle of Qᵀ S Q, by columns. */
    private final double[][] projected = new double[BASIS][BASIS];

    private SplittableRandom random = new SplittableRandom(0);
    private int size;
    private double[] values = {};
    private double error;
    private double gain;
    private double spread;
    private int steps;

    BlockLanczos(int block, int order, Arena arena) {
        this.block = block;
        this.order = order;
        q = arena.matrix(order, BASIS + 2 * WIDTH);
        q.clear();
    }

    /** Random combinations of the expected vectors, and last the best vector of the previous matrix. */
    @Override
    public void begin(List<double[]> near, SplittableRandom source, Worker worker) {
        random = source.split();
        q.column(WIDTH - 1).copyFrom(q.column(0));
        for (int k = 0; k < WIDTH; k++) {
            if (k < WIDTH - 1 && !near.isEmpty()) {
                q.column(k)
                        .copyFrom(
                                Factors.combination(
                                        near, random.doubles(near.size(), -1, 1).toArray()),
                                0);
            }
            addNoise(q.column(k), NOISE * length(q.column(k)));
        }
        size = 0;
        steps = 0;
        spread = 0;
        orthonormalise(0, worker.scratch());
    }

    private static double length(Vector v) {
        return Math.sqrt(v.dot(v));
    }

    private void addNoise(Vector v, double length) {
        double range = (length > 0 ? length : 1) * Math.sqrt(12.0 / order);
        for (int i = 0; i < order; i++) {
            v.add(i, range * (random.nextDouble() - 0.5));
        }
    }

    @Override
    public Panel request(Arena scratch) {
        long mark = scratch.mark();
        Vector rows = scratch.vector(order * WIDTH);
        rows.matrix(0, WIDTH, order).copyTransposed(q.columns(size, WIDTH));
        Panel panel = new Panel(block, WIDTH, rows.toArray());
        scratch.release(mark);
        return panel;
    }

    @Override
    public boolean absorb(Panel product, Worker worker) {
        Arena scratch = worker.scratch();
        int end = size + WIDTH;
        Matrix next = q.columns(end, WIDTH);
        Vector rows = scratch.vector(order * WIDTH);
        rows.copyFrom(product.rows(), 0);
        next.copyTransposed(rows.matrix(0, WIDTH, order));
        for (int k = size; k < end; k++) {
            Arrays.fill(projected[k], 0);
        }
        // First the recurrence, which after a restart reaches all the kept vectors, and then the whole basis.
        for (int from : new int[] {size == KEPT ? 0 : Math.max(0, size - WIDTH), 0}) {
            Matrix basis = q.columns(from, end - from);
            Matrix overlap = Dense.product(worker, basis.transposed(), next);
            Dense.multiply(worker, next, -1, basis, overlap, 1);
            for (int k = 0; k < WIDTH * (end - from); k++) {
                projected[size + k % WIDTH][from + k / WIDTH] += overlap.get(k / WIDTH, k % WIDTH);
            }
        }
        Matrix residual = scratch.matrix(WIDTH, WIDTH);
        residual.setProduct(next.transposed(), next);
        size = end;
        steps++;
        orthonormalise(end, scratch);
        if (size == BASIS) {
            restart(residual, worker);
        }
        return end == BASIS;
    }

    /** Makes the four columns from this one on orthonormal. They are orthogonal to the earlier ones already. */
    private void orthonormalise(int first, Arena scratch) {
        Vector overlap = scratch.vector(first + WIDTH);
        for (int k = first; k < first + WIDTH; k++) {
            Vector v = q.column(k);
            double before = Math.max(1, length(v));
            takeOut(v, first, k, overlap);
            if (!(length(v) > CANCELLED * before)) {
                if (!(length(v) > CANCELLED * CANCELLED * before)) {
                    addNoise(v, 1);
                }
                takeOut(v, 0, k, overlap);
            }
            v.scale(1 / length(v));
        }
    }

    private void takeOut(Vector v, int from, int to, Vector buffer) {
        for (int pass = 0; pass < 2 && to > from; pass++) {
            Vector overlap = buffer.slice(0, to - from);
            overlap.multiply(1, q.columns(from, to - from).transposed(), v, 0);
            v.multiply(-1, q.columns(from, to - from), overlap, 1);
        }
    }

    /** Takes WᵀW for the last residual W. A Ritz vector's own residual is W times its last four coordinates. */
    private void restart(Matrix residual, Worker worker) {
        Arena scratch = worker.scratch();
        Eigenpairs ritz = Eigenpairs.of(BASIS, (i, j) -> projected[i][j], scratch);
        values = Arrays.copyOf(ritz.values(), WIDTH);
        gain = values[0]
                - Eigenpairs.of(EARLIER, (i, j) -> projected[i][j], scratch).values()[0];
        spread = Math.max(spread, values[0] - ritz.values()[BASIS - 1]);
        double[] last = Arrays.copyOfRange(ritz.vectors()[0], BASIS - WIDTH, BASIS);
        double squared = 0;
        for (int k = 0; k < WIDTH; k++) {
            squared += last[k] * Doubles.dot(residual.column(k).toArray(), last);
        }
        error = Math.sqrt(Math.max(0, squared));
        Matrix rotation = scratch.matrix(BASIS, KEPT);
        for (int k = 0; k < KEPT; k++) {
            rotation.column(k).copyFrom(ritz.vectors()[k], 0);
            Arrays.fill(projected[k], 0);
            projected[k][k] = ritz.values()[k];
        }
        q.columns(0, KEPT).copyFrom(Dense.product(worker, q.columns(0, BASIS), rotation));
        q.columns(KEPT, WIDTH).copyFrom(q.columns(BASIS, WIDTH));
        size = KEPT;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double gain() {
        return gain;
    }

    @Override
    public double[] vector(int k) {
        return q.column(k).toArray();
    }

    @Override
    public int block() {
        return block;
    }

    /** A Chebyshev polynomial of degree k lifts an eigenvalue by e^(2k √(gap/spread)) over the rest. */
    @Override
    public double hidden() {
        return spread * Math.pow(LIFT / steps, 2);
    }
}
