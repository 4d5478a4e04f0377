package org.chordwise.jmh;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.chordwise.Method;
import org.chordwise.chordal.GroupedAnalysis;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.newton.ProvidedSchur;
import org.chordwise.internal.newton.SparseSchur;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.spi.newton.SparseFactorProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The factorisation of the Schur system of a converted lattice, by the core and by CHOLMOD. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
public class SparseSchurKernels extends OneThread {
    @Param({"core", "cholmod"})
    public String library;

    private NewtonSystem schur;
    private double flops;

    @Setup
    public void start() throws IOException {
        SolvePlan plan = Inputs.plan("narrow", Method.CONVERSION);
        SchurPattern pattern = Objects.requireNonNull(plan.pattern());
        flops = GroupedAnalysis.flops(pattern.tree);
        List<Block> blocks = started(plan).blocks;
        schur = library.equals("cholmod")
                ? new ProvidedSchur(blocks, pattern, SparseFactorProvider.find().orElseThrow(), 1)
                : new SparseSchur(blocks, pattern, 1);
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
