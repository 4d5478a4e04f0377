package org.chordwise.jmh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.modelling.MatrixExpr;
import org.chordwise.modelling.Model;
import org.chordwise.modelling.ModelSolution;
import org.chordwise.modelling.ScalarExpr;
import org.example.models.ByHand;
import org.example.models.Data;
import org.example.models.Listing;
import org.example.models.WorkedModels;
import org.jspecify.annotations.Nullable;

/** The models of the guide in a warm JVM, each beside its target, and the time of building large models. */
public final class Models {
    private static final Solver SOLVER = Solver.builder().build();

    /** Work is repeated for at least so many seconds before it is timed, and in each round. */
    private static final double WARMING = 1.5;

    private static final double ROUND = 0.4;

    private final Path module;
    private final int rounds;

    private Models(Path module, int rounds) {
        this.module = module;
        this.rounds = rounds;
    }

    /** Takes the folder of the worked models, and the rounds of which the median is shown, 3 by default. */
    public static void main(String[] arguments) throws IOException {
        Models models = new Models(Path.of(arguments[0]), arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3);
        models.solves();
        models.builds();
    }

    private void solves() throws IOException {
        WorkedModels guide =
                new WorkedModels(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        double[][][] matrices = Data.symmetricMatrices(11, 200, 1);
        Data.Plant plant = Data.plant(25, 1);
        double[][] distances = Data.squaredDistances(150, 1);
        double[][] sparse = Data.graph(150, 0.1, 1);
        double[][] estimate = Data.correlations(100, 1);
        double[][] dense = Data.graph(100, 0.5, 1);
        double[][][] c = Data.hermitian(20, 1);
        System.out.println("model               lines  status   proved  seconds    other  ratio  target");
        String byHand = "1.3 times the dual by hand";
        String byFile = "1.3 times the file";
        row("eigenvalue", () -> guide.eigenvalue(matrices), () -> SOLVER.solve(ByHand.eigenvalue(matrices)), byHand);
        row("hInfinity", () -> guide.hInfinity(plant), () -> SOLVER.solve(ByHand.hInfinity(plant)), byHand);
        row("kMeans", () -> guide.kMeans(distances, 3), fromFile(ByHand.kMeans(distances, 3)), byFile);
        row("maxThreeCut", () -> guide.maxThreeCut(sparse), fromFile(ByHand.maxThreeCut(sparse)), byFile);
        row("nearestCorrelation", () -> guide.nearestCorrelation(estimate), null, "5 s");
        row("triangleCuts", () -> guide.triangleCuts(dense), () -> ByHand.triangleCuts(dense), "faster than afresh");
        row("phases", () -> guide.phases(c[0], c[1]), null, "");
        row("quartic", guide::quartic, null, "");
    }

    /** Reads the text of an SDPA file from memory, and solves it. */
    private static Supplier<?> fromFile(Problem problem) throws IOException {
        byte[] text = Inputs.text(problem);
        return () -> {
            try {
                return SOLVER.solve(
                        SdpaFile.read(new ByteArrayInputStream(text), "file").problem());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private void row(String method, Supplier<ModelSolution> model, @Nullable Supplier<?> other, String target)
            throws IOException {
        ModelSolution solution = model.get();
        boolean low = Double.isFinite(solution.enclosure().low());
        boolean high = Double.isFinite(solution.enclosure().high());
        double[] seconds = medians(other == null ? List.of(model) : List.of(model, other));
        System.out.printf(
                Locale.ROOT,
                "%-19s %5d  %-8s %-6s %8.3f %15s  %s%n",
                method,
                Listing.of(module, method).lines().count(),
                solution.status(),
                low && high ? "both" : low ? "lower" : high ? "upper" : "no",
                seconds[0],
                other == null ? "" : String.format(Locale.ROOT, "%8.3f %6.2f", seconds[1], seconds[0] / seconds[1]),
                target);
    }

    private void builds() {
        System.out.println("\nfrom an empty model to the solver's problem   seconds for 250,000 terms  for a million");
        build("one sum, term by term", Models::oneSum);
        build("inequalities of four terms", Models::inequalities);
        build("a dense matrix times a vector", Models::product);
    }

    private void build(String name, Function<Integer, Model> ofSide) {
        double[] seconds = medians(List.of(
                () -> ofSide.apply(500).toProblem(), () -> ofSide.apply(1000).toProblem()));
        System.out.printf(Locale.ROOT, "%-45s %25.3f %14.3f%n", name, seconds[0], seconds[1]);
    }

    private static Model oneSum(int n) {
        Model model = new Model();
        MatrixExpr x = model.semidefinite("X", 2 * n);
        ScalarExpr sum = ScalarExpr.of(0);
        for (int k = 0; k < n * n; k++) {
            sum = sum.plus(x.get(k % n, n + k / n).times(Math.sin(k)));
        }
        model.equal(x.diagonal(), 1);
        model.minimize(sum);
        return model;
    }

    private static Model inequalities(int n) {
        Model model = new Model();
        MatrixExpr x = model.semidefinite("X", n);
        Random random = new Random(1);
        Supplier<ScalarExpr> term =
                () -> x.get(random.nextInt(n), random.nextInt(n)).times(random.nextDouble());
        for (int k = 0; k < n * n / 4; k++) {
            model.atMost(term.get().plus(term.get()).plus(term.get()).plus(term.get()), 1);
        }
        return model;
    }

    private static Model product(int n) {
        Model model = new Model();
        model.equal(MatrixExpr.of(Data.correlations(n, 1)).times(model.nonnegative("x", n)), 1);
        return model;
    }

    /** The works take turns, so that a change in the machine's speed hits them alike. */
    private double[] medians(List<Supplier<?>> works) {
        works.forEach(work -> repeat(work, WARMING));
        double[][] seconds = new double[works.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int w = 0; w < works.size(); w++) {
                seconds[w][round] = repeat(works.get(w), ROUND);
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** Returns the mean seconds of one run. */
    private static double repeat(Supplier<?> work, double leastSeconds) {
        long start = System.nanoTime();
        for (int runs = 1; ; runs++) {
            Objects.requireNonNull(work.get());
            double seconds = (double) (System.nanoTime() - start) * 1e-9;
            if (seconds >= leastSeconds) {
                return seconds / runs;
            }
        }
    }
}
