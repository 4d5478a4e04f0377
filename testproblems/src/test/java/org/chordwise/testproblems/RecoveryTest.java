package org.chordwise.testproblems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.Cancellation;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Progress;
import org.chordwise.Run;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;

/** Each path of recovery, on a problem that needs it. Where one run stalls depends on rounding, so families are judged. */
class RecoveryTest {
    private static final Solver SOLVER = Solver.builder().threads(1).build();

    /** No run can reach this tolerance, so every further run that is cheap enough is made. */
    private static final Solver NEVER_SATISFIED =
            SOLVER.toBuilder().method(Method.INTERIOR).tolerance(1e-17).build();

    private static List<String> details(Solution solution) {
        return solution.runs().stream().map(Run::detail).toList();
    }

    @Test
    void aSolutionFarLargerThanTheDataNeedsNoRestart() {
        Solution solution = SOLVER.solve(HardProblems.growing(8, 10));
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(1e8, solution.primalObjective(), 100);
        assertEquals(List.of("cold start"), details(solution));
    }

    @Test
    void problemsWithoutAnInteriorReachSixDigits() {
        int rescued = 0;
        for (int seed = 1; seed <= 16; seed++) {
            Solution solution = SOLVER.solve(HardProblems.assignment(5, seed));
            assertTrue(solution.errors().largest() <= 1e-6, seed + ": " + solution.runs());
            rescued += solution.status() == Status.OPTIMAL && solution.runs().size() > 1 ? 1 : 0;
        }
        assertTrue(rescued > 0, "the family no longer needs recovery");
    }

    @Test
    void furtherRunsImproveAnOptimumThatIsNotAttained() {
        int nearOptimal = 0;
        int improved = 0;
        for (int seed = 1; seed <= 20; seed++) {
            List<Progress> history = new ArrayList<>();
            Solution solution =
                    SOLVER.toBuilder().listener(history::add).build().solve(HardProblems.cheapControl(4, seed));
            double afterFirst = history.stream()
                    .limit(solution.runs().get(0).iterations() + 1L)
                    .mapToDouble(progress -> progress.errors().largest())
                    .min()
                    .orElseThrow();
            nearOptimal += solution.errors().largest() <= 1e-4 ? 1 : 0;
            improved += solution.errors().largest() < 0.9 * afterFirst ? 1 : 0;
            assertEquals(
                    solution.iterations(),
                    solution.runs().stream().mapToInt(Run::iterations).sum());
        }
        assertTrue(nearOptimal >= 16, nearOptimal + " are near-optimal");
        assertTrue(improved >= 5, improved + " were improved");
    }

    @Test
    void denseBlocksGoOnWithTheOrthogonalFactorAndThenRestart() {
        Solution solution = NEVER_SATISFIED.solve(Families.latticeCut(3, 5, 1));
        assertEquals(
                List.of("cold start", "orthogonal factor", "patient restart", "cautious restart", "centred restart"),
                details(solution));
        assertEquals(Status.NEAR_OPTIMAL, solution.status());
        assertTrue(solution.errors().largest() <= 1e-11);
    }

    @Test
    void completionGoesOnWithDenseBlocksFromItsBestIterate() {
        Solution solution = firstTwoRuns(Families.latticeCut(3, 60, 1));
        assertEquals("completion", solution.runs().get(0).method());
        assertEquals("dense", solution.runs().get(1).method());
        assertEquals("dense blocks", solution.runs().get(1).detail());
    }

    @Test
    void conversionGoesOnUnconvertedFromItsBestIterate() {
        Solution solution = firstTwoRuns(Families.latticeCut(3, 400, 1));
        assertEquals("conversion", solution.runs().get(0).method());
        assertEquals("completion", solution.runs().get(1).method());
        assertEquals("unconverted", solution.runs().get(1).detail());
    }

    /** Stops at the start of the second run, which must be near-optimal already. */
    private static Solution firstTwoRuns(Problem problem) {
        Cancellation cancellation = new Cancellation();
        List<Double> starts = new ArrayList<>();
        Solution solution = NEVER_SATISFIED.toBuilder()
                .cancellation(cancellation)
                .listener(progress -> {
                    if (progress.primalStep() == 0) {
                        starts.add(progress.errors().largest());
                    }
                    if (starts.size() == 2) {
                        cancellation.cancel();
                    }
                })
                .build()
                .solve(problem);
        assertTrue(starts.get(0) > 1e-2 && starts.get(1) < 1e-4, starts.toString());
        return solution;
    }

    @Test
    void aMethodThatWasAskedForIsKept() {
        Solution solution =
                NEVER_SATISFIED.toBuilder().method(Method.COMPLETION).build().solve(Families.latticeCut(3, 20, 1));
        assertTrue(solution.runs().size() > 1);
        solution.runs().forEach(run -> assertEquals("completion", run.method()));
    }
}
