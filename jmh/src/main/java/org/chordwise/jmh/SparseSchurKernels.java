package org.chordwise.jmh;

import java.io.IOException;
import java.util.Objects;
import org.chordwise.Method;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.newton.SparseSchur;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.spi.newton.SparseFactorProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** CHOLMOD's factorisation of the Schur system of a converted lattice. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
public class SparseSchurKernels extends OneThread {
    private NewtonSystem schur;
    private double flops;

    @Setup
    public void start() throws IOException {
        SolvePlan plan = Inputs.plan("narrow", Method.CONVERSION);
        SchurPattern pattern = Objects.requireNonNull(plan.pattern());
        flops = pattern.flops();
        schur = new SparseSchur(
                started(plan).blocks, pattern, SparseFactorProvider.find().orElseThrow(), 1);
    }

    @Setup(Level.Invocation)
    public void assemble() {
        schur.assemble(worker());
    }

    @Benchmark
    public boolean cholesky(Flops count) {
        count.flops += flops;
        return schur.factor(0, worker());
    }

    @TearDown
    public void close() {
        schur.close();
    }
}
