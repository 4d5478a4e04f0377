package org.chordwise.relaxations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chordwise.MatrixVariable;
import org.junit.jupiter.api.Test;

/** The X of each relaxation can be read, and has the bound as its objective. */
class RelaxedMatrixTest {
    private static final WeightedGraph GRAPH = Graphs.random(new Random(1), 9, 0.4, () -> 1);

    /** The weight of the edges, each counted with 1 − X_uv. */
    private static double parted(WeightedGraph graph, Result result) {
        double[][] x = result.matrix().orElseThrow();
        assertEquals(graph.vertices(), x.length);
        return IntStream.range(0, graph.edges())
                .mapToDouble(e -> graph.weight(e) * (1 - x[graph.from(e)][graph.to(e)]))
                .sum();
    }

    @Test
    void theVariableOfTheProblemReadsTheSolution() {
        MaxCut problem = MaxCut.of(GRAPH);
        MatrixVariable x = (MatrixVariable) problem.problem().variables().get(0);
        Cut cut = problem.solve();
        assertEquals(cut.correlation(2, 5), cut.solution().value(x).get(2, 5));
        assertEquals(cut.bound(), parted(GRAPH, cut) / 2, 1e-4);
    }

    @Test
    void cutsAndPartitions() {
        WeightedGraph.Builder builder = WeightedGraph.builder(300);
        IntStream.range(0, GRAPH.edges()).forEach(e -> builder.edge(30 * GRAPH.from(e), 30 * GRAPH.to(e)));
        WeightedGraph mostlyIsolated = builder.build();
        Result three = MaxKCut.of(mostlyIsolated, 3).solve();
        assertEquals(three.bound(), parted(mostlyIsolated, three) * 2 / 3, 1e-4);
        for (Result halves :
                List.of(Bisection.of(GRAPH).solve(), Partition.of(GRAPH, 2).solve())) {
            assertEquals(halves.bound(), parted(GRAPH, halves) / 2, 1e-4);
        }
    }

    @Test
    void everyFormOfTheta() {
        WeightedGraph dense = Graphs.random(new Random(2), 14, 0.8, () -> 1);
        for (Theta theta : List.of(
                Theta.stableSet(GRAPH),
                Theta.stableSet(dense),
                Theta.clique(GRAPH).nonnegative())) {
            Result result = theta.solve();
            double[][] x = result.matrix().orElseThrow();
            assertEquals(
                    result.bound(),
                    Arrays.stream(x).flatMapToDouble(Arrays::stream).sum(),
                    1e-4);
        }
    }
}
