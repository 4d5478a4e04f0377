package org.chordwise.firstorder.internal.splitting;

import java.util.Arrays;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Spectrum;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The projection of one matrix block on the semidefinite cone, from the side of its spectrum that has fewer eigenvalues.
 * Between full decompositions it follows that side's {@link Subspace}. Each decomposition shows how far off the subspace had
 * got, and so sets how long the next is trusted.
 */
public final class Projection {
    /** Below this order a decomposition costs no more than the many small products of a subspace. */
    private static final int SMALLEST_FOLLOWED = 32;

    private static final int LONGEST_TRUST = 256;

    /** While a subspace is not trusted, one in so many decompositions tests a new one. */
    private static final int TEST_INTERVAL = 4;

    /** The trust doubles where a subspace has missed by less than this share of the accuracy, and halves where it has missed that. */
    private static final double WELL_WITHIN = 0.3;

    private final int order;
    private final @Nullable Matrix vectors;
    private @Nullable Subspace subspace;
    private int trust;
    private int followed;
    private int decompositions;

    public Projection(int order, Arena arena) {
        this.order = order;
        vectors = order < SMALLEST_FOLLOWED ? null : arena.matrix(order, order);
    }

    /** Sets x to the projection of v, to about an accuracy, which may be 0. Returns the predicted seconds that it took. */
    public double project(Vector v, Vector x, double accuracy, Worker worker) {
        Matrix square = worker.scratch().matrix(order, order);
        Subspace last = accuracy > 0 ? subspace : null;
        boolean estimated = last != null && follow(last, v, square, x, worker);
        double seconds = last == null ? 0 : last.stepSeconds();
        if (estimated && followed++ < trust) {
            return seconds;
        }
        Vector estimate = worker.scratch().vector(estimated ? x.length() : 0);
        estimate.copyFrom(x.slice(0, estimate.length()));
        seconds += decompose(v, square, x, worker);
        if (estimated) {
            estimate.addScaled(-1, x);
            double miss = Math.sqrt(estimate.dot(estimate));
            trust = miss < WELL_WITHIN * accuracy
                    ? Math.min(LONGEST_TRUST, 2 * trust + 1)
                    : miss < accuracy ? trust : trust / 2;
        } else if (last != null) {
            trust = followed / 2;
        }
        followed = 0;
        return seconds;
    }

    private static boolean follow(Subspace subspace, Vector v, Matrix square, Vector x, Worker worker) {
        long mark = worker.scratch().mark();
        Packing.unpack(v, square);
        square.mirrorLower();
        Matrix factor = subspace.follow(square, worker);
        if (factor != null) {
            assemble(factor, subspace.sign, v, square, x, worker);
        }
        worker.scratch().release(mark);
        return factor != null;
    }

    private double decompose(Vector v, Matrix square, Vector x, Worker worker) {
        Packing.unpack(v, square);
        Spectrum spectrum = new Spectrum(square, worker.scratch());
        int positive = 0;
        for (double value : spectrum.values) {
            positive += value > 0 ? 1 : 0;
        }
        int sign = 2 * positive <= order ? 1 : -1;
        int rank = sign > 0 ? positive : order - positive;
        int width = trust > 0 || ++decompositions % TEST_INTERVAL == 0 ? Subspace.width(rank, order) : 0;
        int first = sign > 0 ? order - rank : 0;
        Matrix side;
        if (vectors != null && width > 0) {
            Dense.eigenvectors(worker, spectrum, 0, vectors);
            subspace = Subspace.of(sign, width, vectors, spectrum.values);
            side = vectors.columns(first, rank);
        } else {
            subspace = null;
            side = worker.scratch().matrix(order, rank);
            Dense.eigenvectors(worker, spectrum, first, side);
        }
        assemble(
                factor(side, Arrays.copyOfRange(spectrum.values, first, first + rank), sign, worker.scratch()),
                sign,
                v,
                square,
                x,
                worker);
        return KernelCosts.spectrum(order, subspace == null ? rank : order)
                + KernelCosts.product(order, order, rank) / 2;
    }

    /** The columns √(sign · λ) q, for the eigenpairs (λ, q) where that is real. */
    static Matrix factor(Matrix vectors, double[] values, int sign, Arena scratch) {
        Matrix factor = scratch.matrix(vectors.rows(), values.length);
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            if (!(sign * values[j] <= 0)) {
                factor.column(count).copyFrom(vectors.column(j));
                factor.column(count++).scale(Math.sqrt(sign * values[j]));
            }
        }
        return factor.columns(0, count);
    }

    /** From the negative side, the projection is v plus the positive part of −v. */
    private static void assemble(Matrix factor, int sign, Vector v, Matrix square, Vector x, Worker worker) {
        if (factor.columns() == 0) {
            x.clear();
        } else {
            Dense.gram(worker, square, 1, factor, 0);
            Packing.pack(square, x);
        }
        if (sign < 0) {
            x.addScaled(1, v);
        }
    }
}
