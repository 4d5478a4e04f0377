package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each enclosure is compared with an optimum that is known exactly, in exact arithmetic. */
class EnclosureTest {
    private static final Solver SOLVER = Solver.builder().build();

    private static void assertHolds(BigDecimal optimum, Solution solution, double width) {
        Enclosure enclosure = solution.enclosure();
        assertTrue(enclosure.isBounded(), enclosure.toString());
        assertTrue(
                new BigDecimal(enclosure.low()).compareTo(optimum) <= 0
                        && optimum.compareTo(new BigDecimal(enclosure.high())) <= 0,
                enclosure + " " + optimum);
        assertTrue(enclosure.high() - enclosure.low() <= width, enclosure.toString());
    }

    @ParameterizedTest
    @EnumSource(Planted.Kind.class)
    void bothEndsAreProvedWithFreeVariablesToo(Planted.Kind kind) {
        for (int seed = 0; seed < 10; seed++) {
            Planted planted = new Planted(kind, seed);
            Solution solution = SOLVER.solve(planted.problem());
            assertEquals(Status.OPTIMAL, solution.status());
            assertHolds(BigDecimal.valueOf(planted.optimum), solution, 2e-4 * (1 + (double) Math.abs(planted.optimum)));
            assertEquals(solution.bound(), solution.enclosure().high());
            assertEquals(List.of(), solution.warnings());
        }
    }

    @Property(tries = 60, seed = "1")
    void scalingChangesNeitherStatusNorOptimum(@ForAll long seed, @ForAll Planted.Kind kind) {
        Random random = new Random(seed);
        Planted planted = new Planted(kind, seed);
        Planted.Scaled scaled = planted.scaled(random, 10, random.nextInt(81) - 40);
        Solution solution = SOLVER.solve(scaled.problem());
        assertEquals(Status.OPTIMAL, solution.status());
        double optimum = (double) planted.optimum;
        assertEquals(optimum, solution.dualObjective() / scaled.objectiveScale(), 5e-6 * (10 + Math.abs(optimum)));
        // Small integers times a power of two are exact, and so is comparing doubles.
        assertTrue(solution.enclosure().low() <= optimum * scaled.objectiveScale()
                && optimum * scaled.objectiveScale() <= solution.enclosure().high());
    }

    /** The least of X_01 + X_12 + X_02 with a diagonal of d is −3d/2. */
    private static Problem triangle(double weight, double diagonal) {
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(3);
        for (int v = 0; v < 3; v++) {
            model.equalTo(diagonal).add(1, x, v, v);
            model.objective().add(weight, x, v, (v + 1) % 3);
        }
        return model.build();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e-9, 1", "1, 1e-12", "3e-20, 7e-9"})
    void tinyDataAreSolvedToRelativeAccuracyInTheirOwnSignAndUnits(double weight, double diagonal) {
        List<Progress> history = new ArrayList<>();
        Problem problem = triangle(weight, diagonal);
        Solution solution = SOLVER.toBuilder().listener(history::add).build().solve(problem);
        double size = weight * diagonal;
        assertEquals(Status.OPTIMAL, solution.status());
        assertHolds(
                new BigDecimal(weight).multiply(new BigDecimal(diagonal)).multiply(new BigDecimal("-1.5")),
                solution,
                1e-5 * size);
        assertEquals(solution.bound(), solution.enclosure().low());
        assertEquals(
                -diagonal / 2,
                solution.value((MatrixVariable) problem.variables().get(0)).get(0, 1),
                1e-4 * diagonal);
        assertEquals(-weight / 2, solution.multipliers()[0], 1e-4 * weight);
        assertEquals(-1.5 * size, history.get(history.size() - 1).primalObjective(), 1e-5 * size);
    }

    @Test
    void tinyDataResumeFromACheckpointAndMeetACutoff(@TempDir Path folder) throws IOException {
        Problem problem = triangle(1e-9, 1e-6);
        Path file = folder.resolve("checkpoint");

        Solution stopped = SOLVER.toBuilder()
                .iterationLimit(3)
                .checkpoint(file, Duration.ZERO)
                .build()
                .solve(problem);
        assertEquals(Status.ITERATION_LIMIT, stopped.status());
        List<Progress> history = new ArrayList<>();
        Solution resumed = SOLVER.toBuilder()
                .listener(history::add)
                .build()
                .solve(problem, StartingPoint.fromCheckpoint(problem, file));
        assertEquals(Status.OPTIMAL, resumed.status());
        assertEquals(stopped.primalObjective(), history.get(0).primalObjective(), 1e-25);
        assertEquals(
                Status.CUTOFF,
                SOLVER.toBuilder().cutoff(-1.7e-15).build().solve(problem).status());
    }

    /** The rows of X add up to 0 and its diagonal is 1, so each row of the ring of four can be opposite to both neighbours. */
    @Test
    void aBalanceLeavesNoInteriorAndIsEnclosedAllTheSame() {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(4);
        for (int v = 0; v < 4; v++) {
            model.equalTo(1).add(1, x, v, v);
            model.objective().add(-1, x, v, (v + 1) % 4);
        }
        model.equalTo(0).addRankOne(1, x, new double[] {1, 1, 1, 1});
        assertHolds(BigDecimal.valueOf(4), SOLVER.solve(model.build()), 1e-3);
    }

    private static Problem fixedPair(double offDiagonal) {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(2);
        model.equalTo(1).add(1, x, 0, 0);
        model.equalTo(1).add(1, x, 1, 1);
        model.equalTo(offDiagonal).add(1, x, 0, 1);
        model.objective().add(1, x, 0, 1);
        return model.build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-12, 1e-9})
    void aProblemThatIsJustInfeasibleGetsNoLowerEndAndSaysSo(double excess) {
        Solution solution = SOLVER.solve(fixedPair(1 + excess));
        assertEquals(Double.NEGATIVE_INFINITY, solution.enclosure().low());
        assertTrue(
                solution.rayProved()
                        || solution.warnings().toString().matches(".*(rests on the errors alone|ill-posed).*"),
                solution + " " + solution.warnings());
    }

    @Test
    void raysAreProvedOnBothSides() {
        Solution infeasible = SOLVER.solve(fixedPair(2));
        assertEquals(Status.PRIMAL_INFEASIBLE, infeasible.status());
        assertTrue(infeasible.rayProved());
        assertFalse(infeasible.enclosure().isBounded());

        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(2);
        model.equalTo(1).add(1, x, 0, 0).add(-2, x, 1, 1).add(1, x, 0, 1);
        model.objective().add(1, x, 0, 0).add(1, x, 1, 1);
        Solution unbounded = SOLVER.solve(model.build());
        assertEquals(Status.DUAL_INFEASIBLE, unbounded.status());
        assertTrue(unbounded.rayProved());
        assertEquals(List.of(), unbounded.warnings());
        assertFalse(SOLVER.solve(fixedPair(0.5)).rayProved());
    }

    @Test
    void aHigherPrecisionNamesTheModuleThatItNeeds() {
        Solver solver = Solver.builder().precision(Precision.DOUBLE_DOUBLE).build();
        assertTrue(assertThrows(UnsuitableMethodException.class, () -> solver.solve(fixedPair(0)))
                .getMessage()
                .contains("org.chordwise:extended"));
    }

    @Test
    void aFileThatIsReadInFullIsWrittenInFull() throws IOException {
        String text =
                "1 1\n2\n0.1234567890123456789012345D+1\n0 1 1 2\n 1.00000000000000000000001\n1 1 1 1 1\n1 1 2 2 1.00000000000000000000002\n";
        Problem problem = SdpaFile.readInFull(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text")
                .problem();
        StringWriter out = new StringWriter();
        SdpaFile.write(problem, out);
        assertEquals(
                "1\n1\n2\n1.234567890123456789012345\n0 1 1 2 1.00000000000000000000001\n1 1 1 1 1\n1 1 2 2 1.00000000000000000000002\n",
                out.toString());
    }
}
