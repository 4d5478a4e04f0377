package org.chordwise.firstorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.chordwise.VectorVariable;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundleTest {
    /** Blocks for Lanczos, for exact eigenvalues and a diagonal one, whose trace only a difference of two constraints fixes. */
    private static Problem blocks(long seed, boolean withTrace) {
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        List<MatrixVariable> blocks = List.of(model.semidefinite(70), model.semidefinite(60), model.semidefinite(6));
        VectorVariable t = model.nonnegative(3);
        Constraint plus = model.equalTo(withTrace ? 139 : 0).add(1, blocks.get(0), 0, 1);
        model.equalTo(0).add(1, blocks.get(0), 0, 1);
        for (MatrixVariable x : blocks) {
            for (int v = 0; v < x.size(); v++) {
                plus.add(withTrace ? 1 : 0, x, v, v);
                model.objective()
                        .add(random.nextGaussian(), x, v, random.nextInt(x.size()))
                        .add(withTrace ? 0 : -4, x, v, v);
            }
        }
        IntStream.range(0, 3).forEach(k -> plus.add(withTrace ? 1 : 0, t, k));
        model.objective().add(-1, t, 0).add(-1, t, 1).add(-2, t, 2);
        for (int k = 0; k < 20; k++) {
            Constraint row = model.equalTo(1).add(1, t, k % 3);
            blocks.forEach(x -> row.add(random.nextGaussian(), x, random.nextInt(3), 3 + random.nextInt(x.size() - 3)));
        }
        return model.build();
    }

    @ParameterizedTest
    @EnumSource(names = {"BUNDLE", "SUBSPACE"})
    void theBoundIsProvedAndNearTheOptimum(Method method) {
        for (Problem problem : List.of(
                Problems.cut(1, 150, 600, 1), Problems.cut(2, 5, 8, 0), Problems.cut(3, 4, 0, 0), blocks(4, true))) {
            Solution solution = Problems.by(method).build().solve(problem);
            assertTrue(solution.status().isAnswer(), solution.status().toString());
            assertEquals(method.name().toLowerCase(Locale.ROOT), solution.method());
            Problems.assertBounds(problem, solution, method == Method.BUNDLE ? 1e-3 : 1e-2);
            assertEquals(solution.bound(), solution.primalObjective(), 0.05 * (1 + solution.bound()));
        }
        assertEquals(0, Arena.bytesHeld());
    }

    @Test
    void anUnboundedTraceIsRefusedUntilTheUserBoundsIt() {
        Problem problem = blocks(5, false);
        Solver.Builder bundle = Problems.by(Method.BUNDLE);
        assertTrue(assertThrows(
                        IllegalArgumentException.class, () -> bundle.build().solve(problem))
                .getMessage()
                .contains("trace"));
        double optimum = Problems.INTERIOR.solve(problem).bound();
        assertEquals(optimum, bundle.traceBound(30).build().solve(problem).bound(), 2e-3 * (1 + Math.abs(optimum)));
        // A trace bound that is false cuts off the optimum, and must not pass for a proof.
        Solution misled = bundle.traceBound(0.5).iterationLimit(30).build().solve(problem);
        assertTrue(misled.bound() < optimum - 0.1);
        assertFalse(misled.boundProved());
    }

    @Test
    void aStoppedRunReturnsItsBestBoundAndCanGoOn(@TempDir Path folder) throws IOException {
        Problem problem = Problems.cut(6, 150, 600, 0);
        Path file = folder.resolve("saved");
        Solution early = Problems.by(Method.BUNDLE)
                .iterationLimit(4)
                .checkpoint(file, Duration.ofHours(1))
                .build()
                .solve(problem);
        assertEquals(Status.ITERATION_LIMIT, early.status());
        Problems.assertBounds(problem, early, 0.2);
        Solution resumed = Problems.by(Method.BUNDLE)
                .iterationLimit(1)
                .build()
                .solve(problem, StartingPoint.fromCheckpoint(problem, file));
        assertTrue(resumed.bound() < early.bound());

        Solution cancelled = Problems.by(Method.BUNDLE)
                .listener(progress -> Thread.currentThread().interrupt())
                .build()
                .solve(problem);
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, cancelled.status());
        Problems.assertBounds(problem, cancelled, 0.5);

        Solution cut = Problems.by(Method.BUNDLE).cutoff(early.bound()).build().solve(problem);
        assertEquals(Status.CUTOFF, cut.status());
        assertTrue(cut.boundProved() && cut.bound() < early.bound());
    }

    /** The theta number of a random graph, whose Schur system would take 16 MB. */
    @Test
    void autoFallsBackWhereNoPlanFits() {
        Random random = new Random(7);
        int n = 90;
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n);
        model.objective().addRankOne(1, x, Doubles.filled(n, 1));
        Constraint trace = model.equalTo(1);
        for (int v = 0; v < n; v++) {
            trace.add(1, x, v, v);
            for (int u = 0; u < v; u++) {
                if (random.nextBoolean()) {
                    model.equalTo(0).add(1, x, u, v);
                }
            }
        }
        Solver small = Solver.builder().memoryLimit(1_600_000).tolerance(1e-2).build();
        assertEquals("bundle", small.plan(model.build()).chosen().method());
        Solution solution = small.solve(model.build());
        assertEquals("bundle", solution.method());
        Problems.assertBounds(model.build(), solution, 0.03);
        assertThrows(
                ProblemTooLargeException.class,
                () -> small.toBuilder().method(Method.INTERIOR).build().solve(model.build()));
    }

    /** The greatest t with X01 = t and a unit diagonal is 1, and the greatest −t is 1 too. */
    @Test
    void aFreeVariableIsSplitUnderATraceBound() {
        for (int sign : new int[] {1, -1}) {
            Problem.Builder model = Problem.maximize();
            MatrixVariable x = model.semidefinite(2);
            VectorVariable t = model.free(1);
            model.equalTo(1).add(1, x, 0, 0);
            model.equalTo(1).add(1, x, 1, 1);
            model.equalTo(0).add(1, x, 0, 1).add(-1, t, 0);
            model.objective().add(sign, t, 0);
            Solution solution =
                    Solver.builder().method(Method.BUNDLE).traceBound(5).build().solve(model.build());
            assertEquals(1, solution.bound(), 1e-3);
            assertEquals(sign, solution.value(t)[0], 1e-2);
        }
    }
}
