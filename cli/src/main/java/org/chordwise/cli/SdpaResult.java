package org.chordwise.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chordwise.DimacsErrors;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.Progress;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Status;
import org.chordwise.Variable;
import org.chordwise.VectorVariable;
import org.chordwise.spi.text.WholeFile;

/** SDPA's result file. SDPA calls the vector problem primal: its x is z, its X is Y, and its Y is X. */
final class SdpaResult {
    static final String TABLE_HEAD = "   mu      thetaP  thetaD  objP      objD      alphaP  alphaD  beta ";

    /** The residual up to which a side that is not optimal still counts as feasible. */
    private static final double FEASIBLE = 1e-6;

    private final Problem problem;
    private final Solution solution;
    private final NumberFormat[] formats;

    SdpaResult(Problem problem, Solution solution, ParameterFile parameters) {
        this.problem = problem;
        this.solution = solution;
        formats = parameters.formats;
    }

    /** A row of SDPA's table. Its last column, the centring parameter, is not reported, and stands as 0. */
    static String tableRow(Problem problem, Progress progress) {
        DimacsErrors errors = progress.errors();
        return String.format(
                Locale.ROOT,
                "%2d %.1e %.1e %.1e %+.2e %+.2e %.1e %.1e %.2e",
                progress.iteration(),
                mu(problem, errors, progress.primalObjective(), progress.dualObjective()),
                errors.dualResidual(),
                errors.primalResidual(),
                progress.dualObjective(),
                progress.primalObjective(),
                progress.dualStep(),
                progress.primalStep(),
                0.0);
    }

    private static double mu(Problem problem, DimacsErrors errors, double primal, double dual) {
        return errors.complementarity()
                * (1 + Math.abs(primal) + Math.abs(dual))
                / problem.variables().stream().mapToDouble(Variable::size).sum();
    }

    void write(Path file, List<Progress> history, boolean withDimacs) throws IOException {
        WholeFile.writeText(file, out -> {
            out.write("Chordwise " + Main.version() + ", in the format of SDPA\n" + TABLE_HEAD + "\n");
            for (Progress progress : history) {
                out.write(tableRow(problem, progress) + "\n");
            }
            out.write(summary());
            writePoint(out);
            out.write(String.format(
                    Locale.ROOT, "    main loop time = %1$.6f\n        total time = %1$.6f\n", solution.seconds()));
            out.write(withDimacs ? dimacs() : "");
        });
    }

    private String phase() {
        boolean vectorFeasible = solution.errors().dualResidual() <= FEASIBLE;
        boolean matrixFeasible = solution.errors().primalResidual() <= FEASIBLE;
        return switch (solution.status()) {
            case OPTIMAL -> "pdOPT";
            case PRIMAL_INFEASIBLE -> "pUNBD";
            case DUAL_INFEASIBLE -> "dUNBD";
            default -> vectorFeasible ? matrixFeasible ? "pdFEAS" : "pFEAS" : matrixFeasible ? "dFEAS" : "noINFO";
        };
    }

    String summary() {
        // The objectives of a ray are those of its scaling: the side that runs away gains 1.
        boolean ray = solution.status().isInfeasible();
        double vector = !ray ? solution.dualObjective() : solution.status() == Status.PRIMAL_INFEASIBLE ? -1 : 0;
        double matrix = !ray ? solution.primalObjective() : solution.status() == Status.DUAL_INFEASIBLE ? 1 : 0;
        double mean = (Math.abs(vector) + Math.abs(matrix)) / 2;
        double gap = Math.abs(vector - matrix);
        DimacsErrors errors = solution.errors();
        return String.format(Locale.ROOT, "\nphase.value  = %-10s\n   Iteration = %d\n", phase(), solution.iterations())
                + value("          mu", mu(problem, errors, matrix, vector))
                + value("relative gap", gap / Math.max(1, mean))
                + value("        gap ", gap)
                + value("     digits ", -Math.log10(gap / mean))
                + value("objValPrimal", vector)
                + value("objValDual  ", matrix)
                + value("p.feas.error", errors.dualResidual())
                + value("d.feas.error", errors.primalResidual())
                + String.format(Locale.ROOT, "total time   = %.6f\n", solution.seconds());
    }

    private String value(String label, double value) {
        return label + " = " + formats[3].format(value) + "\n";
    }

    String dimacs() {
        double[] errors = solution.errors().toArray();
        return IntStream.range(0, errors.length)
                .mapToObj(k -> value("err" + (k + 1), errors[k]))
                .collect(Collectors.joining("", "\n* DIMACS_ERRORS * \n", ""));
    }

    private void writePoint(Writer out) throws IOException {
        double[] z = solution.multipliers();
        out.write("xVec = \n" + (formats[0].prints() ? row(z.length, k -> z[k], formats[0]) + "}" : "NOPRINT") + "\n");
        writeMatrix(out, "xMat", formats[1], true);
        writeMatrix(out, "yMat", formats[2], false);
    }

    private void writeMatrix(Writer out, String name, NumberFormat format, boolean slack) throws IOException {
        out.write(name + " = \n" + (format.prints() ? "{\n" : "NOPRINT\n"));
        if (!format.prints()) {
            return;
        }
        for (Variable variable : problem.variables()) {
            int n = variable.size();
            if (variable instanceof VectorVariable v) {
                double[] values = solution.value(v);
                out.write(row(n, k -> slack ? solution.dualSlack(v, k) : values[k], format) + "}\n");
            } else if (variable instanceof MatrixVariable x) {
                SolutionMatrix values = solution.value(x);
                for (int i = 0; i < n; i++) {
                    int column = i;
                    out.write(i == 0 ? "{ " : "  ");
                    out.write(row(n, k -> slack ? solution.dualSlack(x, k, column) : values.get(k, column), format));
                    out.write(i < n - 1 ? " },\n" : " }   }\n");
                }
            }
        }
        out.write("}\n");
    }

    private static String row(int length, IntToDoubleFunction values, NumberFormat format) {
        String zero = format.format(0);
        return IntStream.range(0, length)
                .mapToDouble(values)
                .mapToObj(value -> value == 0 ? zero : format.format(value))
                .collect(Collectors.joining(",", "{", ""));
    }
}
