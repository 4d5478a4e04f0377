package org.chordwise.internal.plan;

import static org.chordwise.linalg.cost.KernelCosts.CALL;
import static org.chordwise.linalg.cost.KernelCosts.ELEMENT;
import static org.chordwise.linalg.cost.KernelCosts.FLOP;
import static org.chordwise.linalg.cost.KernelCosts.cliqueFactor;
import static org.chordwise.linalg.cost.KernelCosts.columnUpdate;
import static org.chordwise.linalg.cost.KernelCosts.product;
import static org.chordwise.linalg.cost.KernelCosts.treeProduct;

import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** Predicted seconds on one core with AVX2, and the thresholds that follow from them. Only the ratios decide anything. */
public final class CostModel {
    /** Enough units of Schur rows to even out wrong predictions, few enough to keep the panels wide. */
    public static final int UNITS_PER_THREAD = 6;

    /** A sweep's work on one entry of V, for one neighbour. */
    public static final double SWEEP_ELEMENT = 6e-11;

    /** The small eigenvalue problems that end a round of sweeps. */
    public static final double SURVEY_START = 3e-5;

    /** From this order on, a Schur factor in single precision saves more than its refinement costs. */
    public static final int LEAST_MIXED_ORDER = 3500;

    /** Loading CHOLMOD. */
    static final double SPARSE_START = 0.1;

    /** Presolve, planning and the bookkeeping of all iterations, for the smallest problem. */
    private static final double SOLVE_START = 1e-3;

    /** An iteration's time for each vertex of a converted band of width 10. */
    private static final double NARROWEST_VERTEX = 1e-5;

    /** Typical of a solve to 1e-7. */
    public static final int ITERATIONS = 17;

    /** Matrix-vector products of the two Lanczos runs that one iteration makes for one matrix. */
    private static final int LANCZOS_STEPS = 30;

    /** Products X S Z in an iteration of a dense block: three, and now and then one for refinement. */
    private static final double DENSE_PRODUCTS = 3.5;

    private CostModel() {}

    /** What so many threads gain over one, with a tenth of the work serial. */
    public static double speedUp(int threads) {
        return 1 / (0.1 + 0.9 / threads);
    }

    /** No interior-point plan takes much less: for each block the dense method, or conversion of the narrowest pattern. */
    public static double leastInteriorSolve(Sdp sdp) {
        double seconds = SOLVE_START;
        for (BlockData block : sdp.blocks) {
            seconds += ITERATIONS
                    * (12 * ELEMENT * block.entries.size()
                            + (block.coupledOrder() <= 1
                                    ? 0
                                    : Math.min(denseBlock(block.order, 0), NARROWEST_VERTEX * block.order)));
        }
        return seconds;
    }

    /** One clique's part of one column each of X and Z. On average a column needs half of the cliques. */
    static double column(double own, double separator) {
        int width = BlockSizes.solvePanel(0);
        return product(width, own, separator) / width + ELEMENT * (own + separator / 4);
    }

    /** One clique's part of an iteration of a completion block that solves for so many columns. */
    static double completionClique(double own, double separator, double columns) {
        double lanczos = LANCZOS_STEPS * (7 * CALL + 4 * ELEMENT * separator + 40 * FLOP * own * (own + separator));
        return 4 * cliqueFactor(own + separator)
                + 4 * treeProduct(own, separator)
                + lanczos
                + columns * column(own, separator);
    }

    /** An iteration of a dense block, without its Schur rows. */
    static double denseBlock(double order) {
        double lanczos = order <= BlockSizes.LARGEST_TRIAL_STEP
                ? 2 * cliqueFactor(order)
                : 2 * LANCZOS_STEPS * 15 * FLOP * order * order;
        return 40 * CALL + 5 * cliqueFactor(order) + DENSE_PRODUCTS * treeProduct(order, 0) + lanczos;
    }

    /** The same where dY has so many nonzeros. With few, dY Z needs no dgemm. */
    static double denseBlock(int order, double nonzeros) {
        double saved = product(order, order, order) - ELEMENT * order * order - nonzeros * columnUpdate(order);
        return denseBlock(order)
                - (Math.max(order, nonzeros) <= BlockSizes.mostSparseEntries(order) ? DENSE_PRODUCTS * saved : 0);
    }

    static double denseCholesky(double order) {
        return FLOP * order * order * (order / 3 + 150);
    }

    /** Householder QR runs at about half of dgemm's rate. */
    static double orthogonalFactor(double rows, double columns) {
        return 4 * FLOP * rows * columns * (columns + 50);
    }

    /** One supernode of a sparse Schur system: CHOLMOD's factorisation on one core, its copying, and the solves. */
    static double sparseSupernode(double own, double separator) {
        double flops = own * (own * own / 3 + own * separator + separator * separator);
        return 10 * CALL + 2 * FLOP * flops + ELEMENT * (6 * own * (own + separator) + separator * separator);
    }

    /** A clique as a block of its own, with so many of the problem's constraints for each vertex and in every clique. */
    static double convertedClique(double own, double separator, double rowsPerVertex, double spanningRows) {
        double overlap = separator * (separator + 1) / 2;
        double eliminated = rowsPerVertex * own + overlap;
        double rows = eliminated + overlap + spanningRows;
        return denseBlock(own + separator)
                + sparseSupernode(eliminated, overlap + spanningRows)
                + rows * (2 * CALL + 2 * ELEMENT * rows)
                + spanningRows * treeProduct(own + separator, 0);
    }
}
