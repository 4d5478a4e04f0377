package org.chordwise.extended;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.chordwise.Cancellation;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.PreciseSolution;
import org.chordwise.Precision;
import org.chordwise.Problem;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.SdpaFile;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.chordwise.VectorVariable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrecisionTest {
    private static final MathContext DIGITS = new MathContext(90);

    private static Solver in(Precision precision, double tolerance) {
        return Solver.builder().precision(precision).tolerance(tolerance).build();
    }

    private static void assertNear(BigDecimal expected, BigDecimal found, double accuracy) {
        assertEquals(0, found.subtract(expected).doubleValue(), accuracy);
    }

    /** The theta number of the pentagon, √5, as a minimum of its negative. */
    private static Problem pentagon() {
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(5);
        Constraint trace = model.equalTo(1);
        for (int v = 0; v < 5; v++) {
            trace.add(1, x, v, v);
            model.equalTo(0).add(1, x, v, (v + 1) % 5);
        }
        model.objective().addRankOne(-1, x, new double[] {1, 1, 1, 1, 1});
        return model.build();
    }

    @ParameterizedTest
    @CsvSource({"DOUBLE_DOUBLE, 1e-25", "QUAD_DOUBLE, 1e-50", "AUTO, 1e-22", "AUTO, 1e-40"})
    void theFinestTolerancesAreReached(Precision precision, double tolerance) {
        Problem problem = pentagon();
        Solution solution = in(precision, tolerance).solve(problem);
        BigDecimal optimum = BigDecimal.valueOf(5).sqrt(DIGITS).negate();
        assertEquals(Status.OPTIMAL, solution.status());
        assertTrue(solution.errors().largest() <= tolerance);
        PreciseSolution precise = solution.precise().orElseThrow();
        assertNear(optimum, precise.primalObjective(), 20 * tolerance);
        assertNear(optimum, precise.dualObjective(), 20 * tolerance);
        assertNear(optimum, precise.multipliers().get(0), 20 * tolerance);
        assertNear(
                new BigDecimal("0.2"),
                precise.value((MatrixVariable) problem.variables().get(0), 3, 3),
                Math.sqrt(tolerance));
        assertTrue(new BigDecimal(solution.enclosure().low()).compareTo(optimum) <= 0
                && optimum.compareTo(new BigDecimal(solution.enclosure().high())) <= 0);
    }

    @Test
    void aToleranceBeyondTheDigitsIsNotCalledMet() {
        Solution solution = in(Precision.DOUBLE_DOUBLE, 1e-45).solve(pentagon());
        assertEquals(Status.NEAR_OPTIMAL, solution.status());
        assertTrue(solution.errors().largest() < 1e-22);
    }

    /** The largest X_01 with a diagonal of 0.1 and 0.9 + 1e-25, times 2, as sparse entries and as dense matrices. */
    @ParameterizedTest
    @ValueSource(strings = {"0 1 1 2 1\n1 1 1 1 1\n2 1 2 2 0.1\n", "0 1\n1 0\n1 0\n0 0\n0 0\n0 0.1\n"})
    void aFileIsReadAndItsSolutionWrittenInFull(String matrices) throws IOException {
        byte[] text = ("2\n1\n2\n0.1 0.09000000000000000000000001\n" + matrices).getBytes(StandardCharsets.UTF_8);
        BigDecimal offDiagonal = new BigDecimal("0.09000000000000000000000001").sqrt(DIGITS);
        Solver solver = Solver.builder().precision(Precision.QUAD_DOUBLE).build();
        Problem problem =
                SdpaFile.readInFull(new ByteArrayInputStream(text), "text").problem();
        Solution solution = solver.solve(problem);
        assertNear(
                offDiagonal.add(offDiagonal), solution.precise().orElseThrow().primalObjective(), 1e-38);
        StringWriter out = new StringWriter();
        solution.write(out);
        String entry = out.toString()
                .lines()
                .filter(line -> line.startsWith("2 1 1 2 "))
                .findFirst()
                .orElseThrow();
        assertNear(offDiagonal, new BigDecimal(entry.substring(8)), 1e-38);
        StartingPoint start = StartingPoint.read(
                problem, new ByteArrayInputStream(out.toString().getBytes(StandardCharsets.UTF_8)), "solution");
        assertEquals(
                Status.OPTIMAL, Solver.builder().build().solve(problem, start).status());

        BigDecimal ofDoubles = solver.solve(
                        SdpaFile.read(new ByteArrayInputStream(text), "text").problem())
                .precise()
                .orElseThrow()
                .primalObjective();
        assertTrue(Math.abs(ofDoubles.subtract(offDiagonal.add(offDiagonal)).doubleValue()) > 1e-20);
    }

    /** The minimum of x⁴ − 3x² − 1 is −13/4. */
    @Test
    void freeVariablesAndDependentConstraintsAreTaken() throws IOException {
        Problem plain = Polynomials.lowerBound(new double[] {-1, 0, -3, 0, 1}, 4);
        Problem.Builder model = plain.toBuilder();
        model.equalTo(3).add(3, (MatrixVariable) plain.variables().get(0), 2, 2);
        Solution solution = in(Precision.DOUBLE_DOUBLE, 1e-18).solve(model.build());
        assertEquals(Status.OPTIMAL, solution.status());
        assertNear(
                new BigDecimal("-3.25"),
                solution.precise()
                        .orElseThrow()
                        .value((VectorVariable) plain.variables().get(1), 0),
                1e-16);
        StringWriter out = new StringWriter();
        solution.write(out);
        assertTrue(out.toString().contains("\n2 2 2 2 3.2"), out.toString());
    }

    @Test
    void anInfeasibleProblemGetsItsRay() {
        Solution solution =
                in(Precision.DOUBLE_DOUBLE, 1e-20).solve(Polynomials.isSumOfSquares(Polynomials.farSquare(100, -5000)));
        assertEquals(Status.PRIMAL_INFEASIBLE, solution.status());
        assertTrue(solution.precise().isEmpty());
    }

    @Test
    void aCancelledSolveKeepsItsBestPoint() {
        Cancellation cancellation = new Cancellation();
        Solution solution = in(Precision.QUAD_DOUBLE, 1e-50).toBuilder()
                .cancellation(cancellation)
                .listener(progress -> {
                    if (progress.errors().largest() < 1e-20) {
                        cancellation.cancel();
                    }
                })
                .build()
                .solve(pentagon());
        assertEquals(Status.CANCELLED, solution.status());
        assertTrue(solution.errors().largest() < 1e-18 && solution.boundProved());
    }

    @Test
    void threadsFindTheSameOptimum() {
        Random random = new Random(1);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(50);
        for (int v = 0; v < 50; v++) {
            model.equalTo(1).add(1, x, v, v);
            model.objective()
                    .add(random.nextGaussian(), x, v, random.nextInt(50))
                    .add(1, x, v, (v + 1) % 50);
        }
        Solver solver = in(Precision.DOUBLE_DOUBLE, 1e-16);
        Solution one = solver.toBuilder().threads(1).build().solve(model.build());
        Solution three = solver.toBuilder().threads(3).build().solve(model.build());
        assertEquals(Status.OPTIMAL, three.status());
        assertNear(
                one.precise().orElseThrow().primalObjective(),
                three.precise().orElseThrow().primalObjective(),
                1e-13);
    }

    @Test
    void aSolveThatWouldNotFitIsRefusedBeforeItStarts() {
        Solver solver = Solver.builder()
                .precision(Precision.QUAD_DOUBLE)
                .memoryLimit(20_000)
                .listener(progress -> fail("it started"))
                .build();
        assertThrows(ProblemTooLargeException.class, () -> solver.solve(pentagon()));
    }
}
