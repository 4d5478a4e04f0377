package org.chordwise.linalg.cost;

/** The predicted seconds of the kernels, on one core with the {@link Rates#REFERENCE} rates. */
public final class KernelCosts {
    public static final double FLOP = Rates.REFERENCE.flop();
    public static final double ELEMENT = Rates.REFERENCE.element();
    public static final double CALL = Rates.REFERENCE.call();
    public static final double WORTH_SHARING = Rates.REFERENCE.worthSharing();

    private KernelCosts() {}

    /** A dgemm of the given shape. Packing the operands dominates when a side is short. */
    public static double product(double rows, double columns, double inner) {
        return CALL + FLOP * (2 * rows * columns * inner + 8 * (rows * columns + inner * (rows + columns)));
    }

    /** Adding a multiple of one dense column to another. */
    public static double columnUpdate(double order) {
        return CALL + 12 * FLOP * order;
    }

    /** All the eigenvalues of a dense matrix, and so many eigenvectors. Half of the reduction runs at the speed of memory. */
    public static double spectrum(double order, double vectors) {
        return 80 * CALL + order * order * (40 * ELEMENT + FLOP * (6 * order + 3 * vectors));
    }

    /** Gathering and factoring one clique. */
    public static double cliqueFactor(double size) {
        return 4 * CALL + size * size * (ELEMENT + FLOP * (size / 2 + 30));
    }

    /** One clique's part of a sparse Cholesky factorisation that is done once, its analysis included. */
    public static double choleskyClique(double own, double separator) {
        return 20 * CALL
                + cliqueFactor(own)
                + product(separator, separator + 2 * own, own) / 2
                + ELEMENT * (separator * separator + 3 * own * separator);
    }

    /** One clique's part of the product on the tree. */
    public static double treeProduct(double own, double separator) {
        double square = 2 * product(own, own, own) + 2 * ELEMENT * own * own;
        return separator == 0
                ? square
                : square
                        + 6 * product(separator, own, separator)
                        + 6 * product(separator, own, own)
                        + 4 * ELEMENT * separator * separator;
    }

    /** The traces of one product of a few terms with matrices of so many entries, each taken from the terms. */
    public static double fusedTraces(double order, double terms, double entries) {
        return ELEMENT * order * terms + entries * (ELEMENT / 3 + 8 * FLOP * terms);
    }

    /** The same for any number of terms, from the product's values at the distinct positions of those entries. */
    public static double sampledTraces(double order, double terms, double positions, double entries) {
        return ELEMENT * (order * terms + entries / 3) + positions * (2 * ELEMENT + 12 * FLOP * Math.max(4, terms));
    }

    /** The same from its whole lower triangle, which runs at about three quarters of dgemm's rate. */
    public static double wholeTraces(double order, double terms, double positions, double entries) {
        return ELEMENT * (order * terms + positions + entries / 3) + 2.7 * FLOP * order * (order + 16) * (terms + 2);
    }
}
