package org.chordwise.firstorder.internal.spectral;

import java.util.List;
import java.util.SplittableRandom;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.natives.SparseRows;

/** The search for the largest eigenpairs of one block. It asks for products, so that all blocks' can be sent at once. */
sealed interface EigenProcess permits BlockLanczos, ExactEigenpairs {
    /** The vectors in a step, and the eigenpairs that are wanted. */
    int WIDTH = SparseRows.LANES;

    int block();

    /** Starts on a new matrix, with a factor of the X that its top eigenvectors are expected to be near. */
    void begin(List<double[]> near, SplittableRandom random, Worker worker);

    Panel request(Arena scratch);

    /** Takes the product with the last request. Returns whether a cycle has ended, with new values. */
    boolean absorb(Panel product, Worker worker);

    /** The largest Ritz values, descending. */
    double[] values();

    /** How far the eigenvalue nearest to the largest Ritz value can be from it. */
    double error();

    /** What the largest Ritz value gained in the last steps. */
    double gain();

    /** How far above the largest Ritz value an eigenvalue could be that the start hardly held. */
    double hidden();

    double[] vector(int k);
}
