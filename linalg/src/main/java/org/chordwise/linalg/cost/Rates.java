package org.chordwise.linalg.cost;

/**
 * The seconds that the elementary steps of a kernel take on one core. Only their ratios decide anything.
 *
 * @param flop one operation of a large dgemm
 * @param element one indexed load or store in a Java loop
 * @param call one call into BLAS, whatever its size
 * @param worthSharing the least work that repays waking another thread
 */
public record Rates(double flop, double element, double call, double worthSharing) {
    /** An x86-64 core with AVX2. They are not measured at run time, so that no plan depends on the machine's load. */
    public static final Rates REFERENCE = new Rates(
            1 / 45e9, // the benchmark DenseKernels.dgemm, which gives 40 to 55 GFLOPS on such cores
            0.8e-9, // an estimate of about three cycles, which the benchmark SchurAssembly tests on theta's rows
            1.5e-7, // a dgemm of order 4 to 8 through JavaCPP takes 100 to 150 ns
            1e-4); // a few times the tens of microseconds that a parked thread takes to wake
}
