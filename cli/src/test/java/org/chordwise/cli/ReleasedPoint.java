package org.chordwise.cli;

import com.google.gson.Gson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Variable;
import org.chordwise.VectorVariable;

/**
 * A stored checkpoint or solution, with what the solve that wrote it had reached.
 *
 * @param iterations those that the file remembers, which a solution does not
 */
record ReleasedPoint(
        String file, String problem, Method method, int iterations, double optimum, Map<Figure, List<Double>> figures) {

    /** What can be read off a solution without knowing how its variables are stored. */
    enum Figure {
        PRIMAL_OBJECTIVE,
        DUAL_OBJECTIVE,
        MULTIPLIERS,
        ERRORS,
        /** Every entry of X and of Y in the matrix blocks. */
        MATRICES,
        VECTORS;

        List<Double> of(Problem problem, Solution solution) {
            return switch (this) {
                case PRIMAL_OBJECTIVE -> List.of(solution.primalObjective());
                case DUAL_OBJECTIVE -> List.of(solution.dualObjective());
                case MULTIPLIERS ->
                    Arrays.stream(solution.multipliers()).boxed().toList();
                case ERRORS ->
                    Arrays.stream(solution.errors().toArray()).boxed().toList();
                case MATRICES -> matrices(problem, solution);
                case VECTORS ->
                    problem.variables().stream()
                            .filter(VectorVariable.class::isInstance)
                            .flatMapToDouble(vector -> Arrays.stream(solution.value((VectorVariable) vector)))
                            .boxed()
                            .toList();
            };
        }

        private static List<Double> matrices(Problem problem, Solution solution) {
            List<Double> entries = new ArrayList<>();
            for (Variable variable : problem.variables()) {
                if (variable instanceof MatrixVariable x) {
                    for (int row = 0; row < x.size(); row++) {
                        for (int column = 0; column <= row; column++) {
                            entries.add(solution.value(x).get(row, column));
                            entries.add(solution.dualSlack(x, row, column));
                        }
                    }
                }
            }
            return entries;
        }
    }

    static List<ReleasedPoint> allOf(ReleasedFolder release) throws IOException {
        return release.listing("points.jsonl").stream()
                .map(line -> new Gson().fromJson(line, ReleasedPoint.class))
                .toList();
    }

    String toJson() {
        return new Gson().toJson(this);
    }

    boolean isCheckpoint() {
        return file.endsWith(".checkpoint");
    }

    String methodName() {
        return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return file;
    }
}
