package org.chordwise.linalg.cost;

/** The block sizes, and the orders at which a kernel changes its way, that suit the reference machine. */
public final class BlockSizes {
    /** Columns in a panel of a triangular operation: wide enough for dgemm's full rate. */
    public static final int TRIANGLE_PANEL = 128;

    /** Columns in a panel of a factor in single precision, which is used only for large orders. */
    public static final int SINGLE_PANEL = 256;

    /** Up to this order all the eigenvalues cost less than Lanczos's estimate of one. */
    public static final int LARGEST_EXACT_STEP = 20;

    /** Up to this order a step length tries a Cholesky factorisation first, which often spares it an eigenvalue. */
    public static final int LARGEST_TRIAL_STEP = 100;

    private BlockSizes() {}

    /** Columns in a panel of a Cholesky factor. Wider ones run dgemm faster; narrower ones leave less to the solves. */
    public static int choleskyPanel(int order) {
        return order < 1200 ? 96 : order < 3000 ? 192 : 256;
    }

    /** Right-hand sides in one sparse solve: enough for dgemm, and few enough to stay in the cache. */
    public static int solvePanel(int order) {
        return order <= 20_000 ? 64 : 32;
    }

    /** A square factor with up to this many nonzeros takes half of dgemm's time or less, the search for them included. */
    public static int mostSparseEntries(int order) {
        return (int) ((KernelCosts.product(order, order, order) / 2 - KernelCosts.ELEMENT * order * order)
                / KernelCosts.columnUpdate(order));
    }
}
