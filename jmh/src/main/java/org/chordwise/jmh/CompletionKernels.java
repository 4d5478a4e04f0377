package org.chordwise.jmh;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.chordwise.Method;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.blocks.Block;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.supernodal.PanelSolve;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The kernels of a completion block. Operations are those of the dense formulas on its merged cliques. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
public class CompletionKernels extends OneThread {
    private static final int PANEL = 64;

    @Param({"lattice", "random"})
    public String problem;

    private Block block;
    private SupernodalLayout layout;
    private CliqueTree tree;

    @Setup
    public void start() throws IOException {
        block = started(Inputs.plan(problem, Method.COMPLETION)).blocks.stream()
                .max(Comparator.comparingInt(each -> each.layout.size()))
                .orElseThrow();
        layout = (SupernodalLayout) block.layout;
        tree = layout.tree();
        for (Vector direction : List.of(block.dx, block.dy)) {
            direction.copyFrom(new Random(1).doubles(layout.size(), -1, 1).toArray(), 0);
            layout.mirror(direction);
        }
    }

    @Benchmark
    public boolean factorY(Flops count) {
        count.flops += tree.cost(
                (own, separator) -> own * (own * (own / 3.0 + 2.0 * separator) + (double) separator * separator));
        return block.factorDual(worker());
    }

    @Benchmark
    public boolean factorX(Flops count) {
        count.flops +=
                tree.cost((own, separator) -> Math.pow(own + separator, 3) / 3 + (double) own * separator * separator);
        return block.factorPrimal(worker());
    }

    @Benchmark
    public void treeProduct(Flops count) {
        block.correction().copyFrom(block.dy);
        block.multiply(block.correction(), worker());
        count.flops +=
                tree.cost((own, separator) -> 4.0 * own * (own * (double) own + 3.0 * separator * (own + separator)));
    }

    @Benchmark
    public void panelProduct(Flops count) {
        Arena scratch = worker().scratch();
        count.flops += (double) PanelSolve.multiply(
                layout, block.dx, PanelSolve.unitColumns(0, PANEL), 0, scratch.matrix(layout.order(), PANEL), scratch);
    }

    @Benchmark
    public double primalStep(Flops count) {
        // One trial factorisation of each clique but the root.
        count.flops += tree.cost((own, separator) -> separator == 0 ? 0 : Math.pow(own + separator, 3) / 3);
        return block.primalStep(1, worker());
    }

    @Benchmark
    public double dualStep() {
        return block.dualStep(1e3, worker());
    }
}
