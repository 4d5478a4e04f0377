package org.chordwise.internal.cost;

import static org.chordwise.linalg.cost.KernelCosts.CALL;
import static org.chordwise.linalg.cost.KernelCosts.ELEMENT;
import static org.chordwise.linalg.cost.KernelCosts.FLOP;
import static org.chordwise.linalg.cost.KernelCosts.cliqueFactor;
import static org.chordwise.linalg.cost.KernelCosts.columnUpdate;
import static org.chordwise.linalg.cost.KernelCosts.product;
import static org.chordwise.linalg.cost.KernelCosts.treeProduct;

import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.spi.algorithm.CostConstants;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** The predicted seconds, on one core, of the parts of an interior-point iteration. */
public final class CostModel {
    private static final CostConstants CONSTANTS = CostConstants.REFERENCE;

    /** A block with this many constraints for each of its n² entries has no sparsity that would thin B out much. */
    private static final double FILLED = 0.03;

    private CostModel() {}

    /** No interior-point plan takes much less: the work for each entry, and for each block the dense method, or conversion of the narrowest pattern. */
    public static double leastInteriorSolve(Sdp sdp) {
        double seconds = CONSTANTS.solveStart() + CONSTANTS.forecast().entry() * (double) sdp.entries();
        for (BlockData block : sdp.blocks) {
            seconds += CONSTANTS.iterations()
                    * (block.coupledOrder() <= 1
                            ? 0
                            : Math.min(denseBlock(block.order, 0), CONSTANTS.narrowestVertex() * block.order));
        }
        return seconds + CONSTANTS.iterations() * leastSystem(sdp);
    }

    /**
     * The constraints of a block that they nearly fill are a dense part of B, unless the dual form has fewer. With d of them for
     * each vertex, the block is at best a band of width d, whose conversion eliminates d rows beside d²/2 for each vertex.
     */
    private static double leastSystem(Sdp sdp) {
        double dualRows = -sdp.constraints();
        for (BlockData block : sdp.blocks) {
            dualRows += block.order * (block.coupledOrder() + 1.0) / 2;
        }
        double seconds = 0;
        for (BlockData block : sdp.blocks) {
            if (block.coupledOrder() > 1) {
                double dense = denseCholesky(Math.max(0, Math.min(block.parts(), dualRows)));
                double width = (double) block.parts() / block.order;
                seconds = Math.max(
                        seconds,
                        width > FILLED * block.order
                                ? dense
                                : Math.min(dense, FLOP * block.order * Math.pow(width, 5) / 4));
            }
        }
        return seconds;
    }

    /** One clique's part of one column each of X and Z. On average a column needs half of the cliques. */
    public static double column(double own, double separator) {
        int width = BlockSizes.solvePanel(0);
        return product(width, own, separator) / width + ELEMENT * (own + separator / 4);
    }

    /** One clique's part of an iteration of a completion block that solves for so many columns. */
    public static double completionClique(double own, double separator, double columns) {
        double lanczos =
                CONSTANTS.lanczosSteps() * (7 * CALL + 4 * ELEMENT * separator + 40 * FLOP * own * (own + separator));
        return 4 * cliqueFactor(own + separator)
                + 4 * treeProduct(own, separator)
                + lanczos
                + columns * column(own, separator);
    }

    /** An iteration of a dense block, without its Schur rows. */
    public static double denseBlock(double order) {
        double lanczos = order <= BlockSizes.LARGEST_TRIAL_STEP
                ? 2 * cliqueFactor(order)
                : 2 * CONSTANTS.lanczosSteps() * 15 * FLOP * order * order;
        return 40 * CALL + 5 * cliqueFactor(order) + CONSTANTS.denseProducts() * treeProduct(order, 0) + lanczos;
    }

    /** The same where dY has so many nonzeros. With few, dY Z needs no dgemm. */
    public static double denseBlock(int order, double nonzeros) {
        double saved = product(order, order, order) - ELEMENT * order * order - nonzeros * columnUpdate(order);
        return denseBlock(order)
                - (Math.max(order, nonzeros) <= BlockSizes.mostSparseEntries(order)
                        ? CONSTANTS.denseProducts() * saved
                        : 0);
    }

    public static double denseCholesky(double order) {
        return FLOP * order * order * (order / 3 + 150);
    }

    /** Householder QR runs at about half of dgemm's rate. */
    public static double orthogonalFactor(double rows, double columns) {
        return 4 * FLOP * rows * columns * (columns + 50);
    }

    /** One supernode of a sparse Schur system: its factorisation, the scattering of its update, and the solves. */
    public static double sparseSupernode(double own, double separator) {
        double flops = own * (own * own / 3 + own * separator + separator * separator);
        return 40 * CALL
                + FLOP * (1.15 * flops + 60 * own * (own + separator))
                + ELEMENT * (3 * own * (own + separator) + separator * (separator / 2 + 20));
    }

    /** So many terms of rank one on a sparse factor with so many rows and entries: half a solve each, and the product form. */
    public static double denseColumns(double count, double rows, double entries) {
        return ELEMENT * count * (entries / 2 + rows * (count + 20));
    }

    /**
     * A clique as a block of its own. It shares the Schur rows of its overlap with its parent, and the spanning ones with every
     * clique. Its other rows, those of the problem and of its children's overlaps, are eliminated with it.
     */
    public static double convertedClique(double own, double separator, double eliminated, double spanningRows) {
        double passed = separator * (separator + 1) / 2 + spanningRows;
        double rows = eliminated + passed;
        return denseBlock(own + separator)
                + sparseSupernode(eliminated, passed)
                + rows * (2 * CALL + 2 * ELEMENT * rows)
                + spanningRows * treeProduct(own + separator, 0);
    }
}
