package org.chordwise.firstorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chordwise.Cancellation;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Doubles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the splitting method and the low-rank method's Newton steps must both do. */
class GeneralMethodsTest {
    @TempDir
    Path folder;

    private static String nameOf(Method method) {
        return method == Method.SPLITTING ? "splitting" : "low-rank";
    }

    static Stream<Object[]> methodsAndKinds() {
        return Stream.of(Method.SPLITTING, Method.LOW_RANK)
                .flatMap(method -> Stream.of(Problems.Kind.values())
                        // A balance has no multiplier, so splitting crawls on it, and hands over.
                        .filter(kind -> method == Method.LOW_RANK || kind != Problems.Kind.BALANCE)
                        .map(kind -> new Object[] {method, kind}));
    }

    @ParameterizedTest
    @MethodSource("methodsAndKinds")
    void itAgreesWithTheInteriorPointMethodAndProvesItsBound(Method method, Problems.Kind kind) {
        for (int order : new int[] {18, 36}) {
            Problem problem = Problems.of(kind, order, order);
            Solution solution = Problems.by(method).build().solve(problem);
            Problems.assertSolvedBy(nameOf(method), problem, solution);
            if (kind != Problems.Kind.FREE_VARIABLES) {
                Problems.assertBounds(problem, solution, 1e-5);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPLITTING", "LOW_RANK"})
    void aStopAndACutoffEndWithAProvedBound(Method method) {
        Problem problem = Problems.of(Problems.Kind.ENTRYWISE_BOUNDS, 30, 1);
        Cancellation cancellation = new Cancellation();
        Solution stopped = Problems.by(method)
                .cancellation(cancellation)
                .listener(progress -> {
                    if (progress.iteration() == 3) {
                        cancellation.cancel();
                    }
                })
                .build()
                .solve(problem);
        assertEquals(Status.CANCELLED, stopped.status());
        Problems.assertBounds(problem, stopped, 0.5);
        Solution full = Problems.by(method).build().solve(problem);
        Solution cut = Problems.by(method).cutoff(1.01 * full.bound()).build().solve(problem);
        assertEquals(Status.CUTOFF, cut.status());
        assertTrue(cut.iterations() < full.iterations());
        Problems.assertBounds(problem, cut, 0.01);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPLITTING", "LOW_RANK"})
    void itGoesOnFromASolutionAndFromACheckpoint(Method method) throws IOException {
        Problem problem = Problems.of(Problems.Kind.THETA, 40, 2);
        Path saved = folder.resolve("saved");
        Solution cold =
                Problems.by(method).checkpoint(saved, Duration.ZERO).build().solve(problem);
        for (StartingPoint start : List.of(StartingPoint.from(cold), StartingPoint.fromCheckpoint(problem, saved))) {
            Solution warm = Problems.by(method).build().solve(problem, start);
            Problems.assertSolvedBy(nameOf(method), problem, warm);
            assertTrue(warm.runs().get(0).iterations() < cold.iterations());
        }
    }

    /** No constraint bounds the trace, so the proof shrinks the multipliers towards the strictly feasible z = 0. */
    @Test
    void lowRankCompletesAMatrixAndProvesItsNorm() {
        int n = 30;
        Random random = new Random(3);
        double[] factor = random.doubles(2L * n, 1, 2).toArray();
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(2 * n);
        for (int i = 0; i < n; i++) {
            model.objective().add(0.5, x, i, i).add(0.5, x, n + i, n + i);
            for (int j = n; j < 2 * n; j++) {
                if ((i > 0 || j > n) && random.nextBoolean()) {
                    model.equalTo(factor[i] * factor[j]).add(1, x, i, j);
                }
            }
        }
        Solution solution = Problems.by(Method.LOW_RANK).build().solve(model.build());
        double norm = Doubles.norm(Arrays.copyOf(factor, n)) * Doubles.norm(Arrays.copyOfRange(factor, n, 2 * n));
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(factor[0] * factor[n], solution.value(x).get(0, n), 1e-5);
        assertTrue(solution.boundProved() && solution.bound() <= norm);
        assertEquals(norm, solution.bound(), 1e-6 * norm);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPLITTING", "LOW_RANK"})
    void theSolutionMayBeZero(Method method) {
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(3);
        model.objective().add(2, x, 0, 0).add(1, x, 0, 1).add(1, x, 1, 1).add(3, x, 2, 2);
        Problems.assertSolvedBy(
                nameOf(method), model.build(), Problems.by(method).build().solve(model.build()));
    }
}
