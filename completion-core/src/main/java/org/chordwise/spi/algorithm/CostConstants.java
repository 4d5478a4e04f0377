package org.chordwise.spi.algorithm;

import org.chordwise.linalg.cost.Rates;

/**
 * Every constant that a predicted time rests on. Times are seconds on one core.
 *
 * @param rates those of the kernels, each with its own source
 * @param sweepElement a sweep's work on one entry of V, for one neighbour
 * @param surveyStart the small eigenvalue problems that end a round of sweeps
 * @param sparseStart the analysis of a small sparse Newton system, and loading its code
 * @param solveStart presolve, planning and the bookkeeping of all iterations, for the smallest problem
 * @param narrowestVertex an iteration's time for each vertex of a converted band of width 10
 * @param iterations those of an interior-point solve to 1e-7
 * @param lanczosSteps the matrix-vector products that one iteration makes for the step lengths of one matrix
 * @param denseProducts the products X S Z in an iteration of a dense block
 * @param serialShare the part of a solve that further threads do not shorten
 * @param forecast the rest of a whole solve
 */
public record CostConstants(
        Rates rates,
        double sweepElement,
        double surveyStart,
        double sparseStart,
        double solveStart,
        double narrowestVertex,
        int iterations,
        int lanczosSteps,
        double denseProducts,
        double serialShare,
        Forecast forecast) {
    /**
     * What a whole interior-point solve takes beyond its arithmetic. The values are rounded from the solves in
     * docs/performance.md, whose table of predictions checks them.
     *
     * @param feasibleIterations the iterations where the diagonal constraints give a feasible start
     * @param denseIterations those of another problem with dense blocks
     * @param sparseIterations those of another problem with a large sparse block
     * @param ofSystem the time of the Schur rows and their factor over its prediction, for solves and repeated factorisations
     * @param ofBlocks the same for the blocks' own work, for repeated correctors and refinement
     * @param block an iteration's calls and cache misses for one block, whatever its order
     * @param entry presolve, planning and the verdict, for each entry of the data
     * @param warmUp the most that loading and compiling the code takes, in a new JVM
     * @param coldFactor what that takes at most, as a multiple of the work itself
     */
    public record Forecast(
            int feasibleIterations,
            int denseIterations,
            int sparseIterations,
            double ofSystem,
            double ofBlocks,
            double block,
            double entry,
            double warmUp,
            double coldFactor) {}

    /** The values in use, each with the measurement that checks it. */
    public static final CostConstants REFERENCE = new CostConstants(
            Rates.REFERENCE,
            6e-11, // the benchmark Sweeps, over its entries
            3e-5, // the phase "eigenvalues" of a small low-rank solve, over its iterations
            0.02, // the first solve with a sparse system in a process, less the second
            1e-3, // the benchmark SmallSolves
            1e-5, // the conversion of "generate cut 10 4000", over its iterations and vertices
            17, // the key "iterations": 9 to 27 on the problems of docs/performance.md
            30, // an estimate: two runs of Lanczos, which stop after 6 to 50 steps
            3.5, // counted in the loop: three, and now and then one for refinement
            0.1, // an estimate, which the table of threads in docs/performance.md checks
            new Forecast(15, 17, 36, 1.1, 3, 1e-5, 3e-6, 0.5, 30));
}
