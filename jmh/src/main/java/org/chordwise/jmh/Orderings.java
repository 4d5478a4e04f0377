package org.chordwise.jmh;

import java.io.IOException;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.EliminationTree;
import org.chordwise.chordal.Graph;
import org.chordwise.chordal.Ordering;
import org.chordwise.linalg.cost.KernelCosts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a pattern to its merged cliques. */
@State(Scope.Thread)
public class Orderings {
    @Param({"lattice", "random"})
    public String problem = "";

    private Graph graph = Graph.of(0, new int[0], new int[0]);
    private int[] order = {};

    @Setup
    public void read() throws IOException {
        graph = Inputs.standardForm(problem).blocks.get(0).pattern();
        order = Ordering.AMD.of(graph);
    }

    @Benchmark
    public int[] metis() {
        return Ordering.METIS.of(graph);
    }

    @Benchmark
    public int[] amd() {
        return Ordering.AMD.of(graph);
    }

    @Benchmark
    public CliqueTree cliques() {
        return CliqueTree.of(new EliminationTree(graph, order)).merged(KernelCosts::choleskyClique);
    }
}
