package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that a release wrote still open whole. */
class ReleasedFilesTest {
    /** Reading a point back involves only rounding, so this is far above what another BLAS changes. */
    private static final double READ_BACK = 1e-6;

    /** A first-order method rebuilds its point from a factor or an eigenvalue, which it only estimates. */
    private static final double REBUILT = 1e-4;

    /** The solver's tolerances, 1e-7 and 1e-4, bound errors and not the objective. These leave room for that. */
    private static final double OPTIMAL = 1e-5;

    private static final double CONVERGED = 2e-3;

    static List<Arguments> points() throws IOException {
        List<Arguments> points = new ArrayList<>();
        for (ReleasedFolder release : ReleasedFolder.all()) {
            ReleasedPoint.allOf(release).forEach(point -> points.add(Arguments.of(release, point)));
        }
        return points;
    }

    @ParameterizedTest
    @MethodSource("points")
    void aSolveStartsAtTheStoredPoint(ReleasedFolder release, ReleasedPoint point) throws IOException {
        Problem problem = ReleasedProblems.read(release, point.problem());
        Solver standingStill = solver(point.method()).iterationLimit(0).build();
        Solution first = standingStill.solve(problem, start(release, point, problem));

        assertEquals(List.of(), differences(point, problem, first), release + "/" + point);
        assertEquals(point.iterations(), first.iterations(), point.file());
        // A conversion that lost its second section could start at the same point, but unconverted.
        assertEquals(point.methodName(), first.method(), point.file());
        assertNotEquals(
                List.of(),
                differences(point, problem, standingStill.solve(problem)),
                point + " cannot be told from the usual start");
    }

    @ParameterizedTest
    @MethodSource("points")
    void theSolveGoesOnToTheOptimum(ReleasedFolder release, ReleasedPoint point) throws IOException {
        Problem problem = ReleasedProblems.read(release, point.problem());
        List<Integer> reported = new ArrayList<>();
        Solution solution = solver(point.method())
                .listener(progress -> reported.add(progress.iteration()))
                .build()
                .solve(problem, start(release, point, problem));

        assertReaches(point, point.method(), solution);
        assertTrue(reported.stream().allMatch(count -> count >= point.iterations()), point + " counted " + reported);
        assertTrue(!point.isCheckpoint() || solution.iterations() > point.iterations(), point.file());
    }

    /** A point is in the user's terms, so it serves a method that did not write it. */
    @ParameterizedTest
    @MethodSource("points")
    void anotherMethodGoesOnToTheOptimum(ReleasedFolder release, ReleasedPoint point) throws IOException {
        Problem problem = ReleasedProblems.read(release, point.problem());
        Method other = point.method() == Method.DENSE ? Method.COMPLETION : Method.DENSE;
        assertReaches(point, other, solver(other).build().solve(problem, start(release, point, problem)));
    }

    @ParameterizedTest
    @MethodSource("org.chordwise.cli.ReleasedFolder#all")
    void theModelIsWrittenAsTheSameSdpaText(ReleasedFolder release) throws IOException {
        StringWriter text = new StringWriter();
        SdpaFile.write(ReleasedProblems.model(), text);
        assertEquals(Files.readString(release.file("model.dat-s")), text.toString());
    }

    /** The file holds the maximum of the negative, so the signs turn. */
    @ParameterizedTest
    @MethodSource("org.chordwise.cli.ReleasedFolder#all")
    void theCommandLineGoesOnFromTheModelsFiles(ReleasedFolder release) throws IOException {
        List<ReleasedPoint> points = ReleasedPoint.allOf(release).stream()
                .filter(point -> point.problem().equals(ReleasedProblems.MODEL))
                .toList();
        assertNotEquals(List.of(), points);
        for (ReleasedPoint point : points) {
            String start = (point.isCheckpoint() ? "--resume=" : "--start=") + release.file(point.file());
            Commands.Result first =
                    Commands.run("", "solve", release.file("model.dat-s"), start, "--iteration-limit=0", "--json");
            assertEquals("", first.err());
            double stored =
                    point.figures().get(ReleasedPoint.Figure.PRIMAL_OBJECTIVE).get(0);
            assertEquals(-stored, first.number("primalObjective"), allowed(READ_BACK, stored), point.file());
            assertEquals(point.iterations(), first.number("iterations"), point.file());

            Commands.Result last = Commands.run("", "solve", release.file("model.dat-s"), start, "--json");
            assertEquals(-point.optimum(), last.number("dualObjective"), allowed(OPTIMAL, point.optimum()));
        }
    }

    private static Solver.Builder solver(Method method) {
        return Solver.builder().method(method).threads(1);
    }

    private static StartingPoint start(ReleasedFolder release, ReleasedPoint point, Problem problem)
            throws IOException {
        return point.isCheckpoint()
                ? StartingPoint.fromCheckpoint(problem, release.file(point.file()))
                : StartingPoint.read(problem, release.file(point.file()));
    }

    private static List<String> differences(ReleasedPoint point, Problem problem, Solution solution) {
        double tolerance = point.method() == Method.LOW_RANK || boundsOnly(point.method()) ? REBUILT : READ_BACK;
        List<String> differences = new ArrayList<>();
        point.figures().forEach((figure, stored) -> {
            List<Double> found = figure.of(problem, solution);
            boolean same = found.size() == stored.size();
            for (int k = 0; same && k < stored.size(); k++) {
                same = Math.abs(found.get(k) - stored.get(k)) <= allowed(tolerance, stored.get(k));
            }
            if (!same) {
                differences.add(figure + " was " + stored + " and is " + found);
            }
        });
        return differences;
    }

    private static void assertReaches(ReleasedPoint point, Method method, Solution solution) {
        boolean converged = boundsOnly(method)
                && (solution.status() == Status.BOUND_CONVERGED || solution.status() == Status.NEAR_OPTIMAL);
        assertTrue(converged || solution.status() == Status.OPTIMAL, point + " ended as " + solution.status());
        double allowed = allowed(converged ? CONVERGED : OPTIMAL, point.optimum());
        assertEquals(point.optimum(), solution.dualObjective(), allowed, point.file());
    }

    private static boolean boundsOnly(Method method) {
        return method == Method.BUNDLE || method == Method.SUBSPACE;
    }

    private static double allowed(double tolerance, double value) {
        return tolerance * (1 + Math.abs(value));
    }
}
