package org.chordwise.relaxations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.chordwise.InvalidInputException;
import org.chordwise.Method;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StrongerBoundsTest {
    @ParameterizedTest
    @CsvSource({"2, 1", "3, 2", "3, 3", "4, 4"})
    void maxKCutIsFoundAndBounded(int parts, long seed) {
        Random random = new Random(seed);
        WeightedGraph graph = Graphs.random(random, 8, 0.9, () -> random.nextInt(9) - 2);
        double best = IntStream.range(0, (int) Math.pow(parts, 7))
                .mapToDouble(code -> graph.cut(IntStream.range(0, 8)
                        .map(v -> code / (int) Math.pow(parts, v) % parts)
                        .toArray()))
                .max()
                .orElseThrow();
        Result result = MaxKCut.of(graph, parts).solve();
        assertEquals(best, result.value());
        assertEquals(best, graph.cut(result.labels()));
        assertTrue(Arrays.stream(result.labels()).allMatch(label -> label >= 0 && label < parts));
        assertTrue(result.boundProved() && result.bound() >= best && result.bound() < 1.15 * best);
        assertEquals(
                Status.CUTOFF,
                MaxKCut.of(graph, parts)
                        .solve(Solver.builder().cutoff(1.05 * result.bound()).build())
                        .status());
    }

    /** On a complete graph the relaxation is (k − 1) n² / 2k, which equal parts reach. */
    @Test
    void maxKCutIsTightOnACompleteGraph() {
        WeightedGraph complete = Graphs.random(new Random(1), 12, 1, () -> 1);
        Result result = MaxKCut.of(complete, 3).solve();
        assertEquals(48, result.value());
        assertEquals(48, result.bound(), 1e-4);
        assertThrows(InvalidInputException.class, () -> MaxKCut.of(complete, 1));
    }

    /** Words of six bits are joined if they differ in at most three. Then ϑ = 16/3, and ϑ′ = 4 is the largest code's size. */
    @ParameterizedTest
    @EnumSource(names = {"INTERIOR", "SPLITTING"})
    void nonnegativityTightensTheta(Method method) {
        WeightedGraph.Builder words = WeightedGraph.builder(64);
        for (int pair = 0; pair < 64 * 64; pair++) {
            if (pair / 64 < pair % 64 && Integer.bitCount((pair / 64) ^ (pair % 64)) <= 3) {
                words.edge(pair / 64, pair % 64);
            }
        }
        Theta theta = Theta.stableSet(words.build());
        Result result =
                theta.nonnegative().solve(Solver.builder().method(method).build());
        assertEquals(16.0 / 3, theta.solve().bound(), 1e-5);
        assertEquals(4, result.value());
        assertTrue(result.boundProved() && result.bound() >= 4 && result.bound() < 4.0001);
    }

    @ParameterizedTest
    @CsvSource({"40, 0", "41, 0", "40, 1", "37, 1"})
    void bisectionHasTheSameBoundByTheLowRankMethod(int order, double preference) {
        Random random = new Random(order);
        WeightedGraph graph = Graphs.random(random, order, 0.2, () -> 1);
        Bisection bisection = Bisection.of(
                graph,
                random.doubles(order).map(share -> preference * (share - 0.5)).toArray());
        Result interior =
                bisection.solve(Solver.builder().method(Method.INTERIOR).build());
        Result lowRank =
                bisection.solve(Solver.builder().method(Method.LOW_RANK).build());
        assertEquals(Status.OPTIMAL, lowRank.status());
        assertTrue(lowRank.boundProved() && lowRank.bound() <= interior.value());
        assertEquals(interior.bound(), lowRank.bound(), 1e-5 * interior.bound());
        assertEquals(order / 2.0, Arrays.stream(lowRank.labels()).sum(), 0.5);
    }
}
