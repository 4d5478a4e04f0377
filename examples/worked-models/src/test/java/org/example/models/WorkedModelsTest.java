package org.example.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.chordwise.modelling.ModelSolution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each model is optimal, proved and short, agrees with an answer found another way, and stands in the guide with what it prints. */
class WorkedModelsTest {
    private static final Solver SOLVER = Solver.builder().build();
    private static final Path PROJECT = Path.of("../..");

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final WorkedModels models = new WorkedModels(new PrintStream(printed, true, StandardCharsets.UTF_8));

    @BeforeAll
    static void printWithPoints() {
        Locale.setDefault(Locale.ROOT);
    }

    private void check(String page, String method, ModelSolution solution, double expected) throws IOException {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(expected, solution.objective(), 1e-6 * Math.abs(expected));
        String code = Listing.of(Path.of("."), method);
        assertTrue(code.lines().count() <= 15, code);
        String shown = "```java\n" + code + "```\n\n```text\n"
                + printed.toString(StandardCharsets.UTF_8).indent(0) + "```\n";
        assertTrue(Files.readString(PROJECT.resolve(page)).contains(shown), page + " should have\n" + shown);
    }

    private void checkProved(String method, ModelSolution solution, double expected) throws IOException {
        assertTrue(solution.boundProved(), solution.warnings().toString());
        assertEquals(expected, solution.bound(), 1e-5 * Math.abs(expected));
        check("docs/modelling.md", method, solution, expected);
    }

    @Test
    void lyapunov() throws IOException {
        // AᵀP + PA = −I has the solution P = [5 1; 1 1] / 4.
        check("README.md", "lyapunov", models.lyapunov(), 1.5);
    }

    @Test
    void portfolio() throws IOException {
        // With w2 = 1/2 and w1 = 1/2 − w0, the objective is 5/4 + 2 w0 − 4 w0².
        checkProved("portfolio", models.portfolio(), 1.5);
    }

    @Test
    void eigenvalue() throws IOException {
        double[][][] a = Data.symmetricMatrices(11, 200, 1);
        checkProved(
                "eigenvalue",
                models.eigenvalue(a),
                SOLVER.solve(ByHand.eigenvalue(a)).bound());
    }

    @Test
    void hInfinity() throws IOException {
        Data.Plant plant = Data.plant(25, 1);
        double squared = Math.pow(OtherWays.hInfinity(plant), 2);
        ModelSolution solution = models.hInfinity(plant);
        double proved = solution.enclosure().high();
        assertTrue(squared <= proved && proved <= squared * (1 + 1e-6), squared + " and " + proved);
        check("docs/modelling.md", "hInfinity", solution, squared);
    }

    @Test
    void hInfinityHasBothEndsProvedWhereItsDualHasRoom() {
        for (long seed = 1; seed <= 3; seed++) {
            Data.Plant plant = Data.plant(25, 10, seed);
            double squared = Math.pow(OtherWays.hInfinity(plant), 2);
            ModelSolution solution = models.hInfinity(plant);
            assertTrue(solution.boundProved(), solution::toString);
            assertTrue(
                    solution.bound() <= squared
                            && squared <= solution.enclosure().high(),
                    solution::toString);
            assertEquals(squared, solution.bound(), 1e-4 * squared);
        }
    }

    @Test
    void kMeans() throws IOException {
        double[][] distances = Data.squaredDistances(150, 1);
        checkProved(
                "kMeans",
                models.kMeans(distances, 3),
                SOLVER.solve(ByHand.kMeans(distances, 3)).bound());
    }

    @Test
    void maxThreeCut() throws IOException {
        double[][] weights = Data.graph(150, 0.1, 1);
        checkProved(
                "maxThreeCut",
                models.maxThreeCut(weights),
                SOLVER.solve(ByHand.maxThreeCut(weights)).bound());
    }

    @Test
    void nearestCorrelation() throws IOException {
        double[][] estimate = Data.correlations(100, 1);
        checkProved("nearestCorrelation", models.nearestCorrelation(estimate), OtherWays.nearestCorrelation(estimate));
    }

    @Test
    void triangleCuts() throws IOException {
        double[][] weights = Data.graph(100, 0.5, 1);
        ModelSolution last = models.triangleCuts(weights);
        Solution cold = SOLVER.solve(last.ofStandardForm().problem());
        double edges = Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum() / 2;
        checkProved("triangleCuts", last, cold.bound() + edges / 2);
        // Violations that nearly tie make the rounds by hand choose a few other cuts.
        assertEquals(ByHand.triangleCuts(weights).bound(), last.bound(), 0.1);
    }

    @Test
    void phases() throws IOException {
        double[][][] c = Data.hermitian(20, 1);
        checkProved("phases", models.phases(c[0], c[1]), OtherWays.phases(c[0], c[1]));
    }

    @Test
    void quartic() throws IOException {
        checkProved("quartic", models.quartic(), OtherWays.quartic());
    }
}
