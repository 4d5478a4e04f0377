package org.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chordwise.Solver;
import org.chordwise.relaxations.Cut;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.MaxCut;
import org.chordwise.relaxations.WeightedGraph;

/**
 * Finds a maximum cut and proves it, by depth-first branch and bound. A node fixes the sides of some vertices, and is
 * pruned when the proved bound of its relaxation shows that it holds no better cut than the best so far.
 *
 * <pre>java -jar target/exact-max-cut.jar GRAPH [--no-cutoff] [--cold]</pre>
 */
public final class ExactMaxCut {
    /** A looser bound prunes almost as often, and it is proved all the same. */
    private static final Solver SOLVER =
            Solver.builder().tolerance(1e-5).threads(1).build();

    private final WeightedGraph graph;
    private final boolean useCutoff;
    private final boolean startWarm;

    /** What a better cut gains at least: 1 if the weights are integers. */
    private final double leastGain;

    private int[] best;
    private double bestWeight;
    private long nodes;
    private long iterations;

    ExactMaxCut(WeightedGraph graph, boolean useCutoff, boolean startWarm) {
        this.graph = graph;
        this.useCutoff = useCutoff;
        this.startWarm = startWarm;
        leastGain =
                IntStream.range(0, graph.edges()).allMatch(e -> graph.weight(e) == Math.rint(graph.weight(e))) ? 1 : 0;
        best = new int[graph.vertices()];
    }

    public static void main(String[] arguments) throws IOException {
        List<String> options = Arrays.stream(arguments).skip(1).toList();
        if (arguments.length == 0 || !List.of("--no-cutoff", "--cold").containsAll(options)) {
            System.err.println("usage: exact-max-cut GRAPH [--no-cutoff] [--cold]");
            System.exit(2);
        }
        WeightedGraph graph = GraphFile.read(Path.of(arguments[0])).graph();
        ExactMaxCut search = new ExactMaxCut(graph, !options.contains("--no-cutoff"), !options.contains("--cold"));
        long start = System.nanoTime();
        int[] sides = search.solve();
        System.out.printf(
                Locale.ROOT,
                "maximum cut %s, proved with %d nodes and %d iterations in %.2f s%n",
                graph.cut(sides),
                search.nodes,
                search.iterations,
                (System.nanoTime() - start) * 1e-9);
        System.out.println("one side: "
                + IntStream.range(0, sides.length)
                        .filter(v -> sides[v] == 1)
                        .mapToObj(graph::name)
                        .toList());
    }

    /** Returns the side of each vertex in a maximum cut. */
    int[] solve() {
        // A cut and its mirror image are the same, so one vertex can be fixed for free.
        int anchor = heaviestVertex();
        MaxCut root = MaxCut.of(graph).fix(anchor, 0);
        explore(root, root.solve(SOLVER), anchor);
        return best;
    }

    private int heaviestVertex() {
        double[] weights = new double[graph.vertices()];
        for (int e = 0; e < graph.edges(); e++) {
            weights[graph.from(e)] += Math.abs(graph.weight(e));
            weights[graph.to(e)] += Math.abs(graph.weight(e));
        }
        return IntStream.range(0, weights.length)
                .boxed()
                .max(Comparator.comparingDouble(v -> weights[v]))
                .orElseThrow();
    }

    private void explore(MaxCut node, Cut result, int anchor) {
        nodes++;
        iterations += result.solution().iterations();
        if (result.value() > bestWeight) {
            bestWeight = result.value();
            best = result.labels();
        }
        if (result.boundProved() && result.bound() < bestWeight + leastGain) {
            return;
        }
        int vertex = leastDecided(node, result, anchor);
        if (vertex < 0) {
            return;
        }
        int likelier = result.correlation(anchor, vertex) > 0 ? 0 : 1;
        for (int side : new int[] {likelier, 1 - likelier}) {
            MaxCut child = node.fix(vertex, side);
            explore(child, bound(child, result), anchor);
        }
    }

    /** The cutoff ends a solve as soon as the node can be pruned. An effort of 0 rounds once and climbs. */
    private Cut bound(MaxCut child, Cut parent) {
        Solver solver =
                useCutoff ? SOLVER.toBuilder().cutoff(bestWeight + leastGain).build() : SOLVER;
        return startWarm ? child.solve(solver, 0, parent) : child.solve(solver, 0);
    }

    /** The free vertex whose side the relaxation leaves most open, so that both children lose bound, or −1. */
    private int leastDecided(MaxCut node, Cut result, int anchor) {
        return IntStream.range(0, graph.vertices())
                .filter(v -> !node.isFixed(v))
                .boxed()
                .min(Comparator.comparingDouble(v -> Math.abs(result.correlation(anchor, v))))
                .orElse(-1);
    }
}
