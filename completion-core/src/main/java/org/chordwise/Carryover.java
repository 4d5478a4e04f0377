package org.chordwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.Guess;
import org.jspecify.annotations.Nullable;

/** Reads an earlier solution as a point of another problem. What the earlier one lacks is zero. */
final class Carryover {

    private final Solution earlier;
    private final int @Nullable [] rows;
    private final int[] constraints;

    /** Takes the earlier index of each row of the first variable, where they differ, and of the first constraints. */
    Carryover(Solution earlier, int @Nullable [] rows, int[] constraints) {
        this.earlier = earlier;
        this.rows = rows;
        this.constraints = constraints;
        List<Variable> variables = earlier.problem.variables();
        require(!earlier.status().isInfeasible(), "it is the ray of an infeasible problem");
        require(within(constraints, earlier.problem.constraintCount()), "it lacks one of the listed constraints");
        require(
                rows == null
                        || (!variables.isEmpty()
                                && within(rows, variables.get(0).size())),
                "it lacks one of the listed rows");
    }

    private static boolean within(int[] indices, int size) {
        return Arrays.stream(indices).allMatch(index -> index >= 0 && index < size);
    }

    WarmStart to(Problem problem) {
        List<Variable> before = earlier.problem.variables();
        require(before.size() <= problem.variables().size(), "it has more variables than the problem");
        require(constraints.length <= problem.constraintCount(), "it has more constraints than the problem");
        List<Lookup> x = new ArrayList<>();
        List<Lookup> y = new ArrayList<>();
        for (int b = 0; b < problem.model.sdp.blocks.size(); b++) {
            int source = b < before.size() ? b : b == problem.variables().size() ? before.size() : Integer.MAX_VALUE;
            boolean known = source < earlier.problem.model.sdp.blocks.size();
            int[] vertices =
                    !known ? new int[0] : b < before.size() ? earlierVertices(problem, b) : earlierSlacks(problem);
            x.add(known ? padded(earlier.declaredPrimal(source), vertices) : Lookup.ZERO);
            y.add(known ? padded(lazyDual(source), vertices) : Lookup.ZERO);
        }
        double[] z = Arrays.copyOf(Doubles.gather(earlier.answer.point().z, constraints), problem.constraintCount());
        return WarmStart.of(new Guess(z, x, y), earlier.outcome.analyses());
    }

    /** Only the interior-point method reads Y, and making it readable takes a sort. */
    private Lookup lazyDual(int block) {
        return (row, column) -> earlier.declaredDual(block).get(row, column);
    }

    /** The earlier index of each vertex of a variable's block in the standard form. */
    private int[] earlierVertices(Problem problem, int block) {
        int order = earlier.problem.model.declaredOrder(block);
        int[] renamed = block == 0 ? rows : null;
        require(
                problem.model.declaredOrder(block) == (renamed == null ? order : renamed.length),
                "its variable " + block + " has another size");
        return Arrays.stream(problem.model.vertices(block))
                .map(v -> renamed != null ? renamed[v] : v)
                .toArray();
    }

    /** A slack follows its constraint. The index is negative where that is new, or was an equation. */
    private int[] earlierSlacks(Problem problem) {
        int[] before = earlier.problem.inequalities();
        return Arrays.stream(problem.inequalities())
                .map(k -> k < constraints.length ? Arrays.binarySearch(before, constraints[k]) : -1)
                .toArray();
    }

    private static Lookup padded(Lookup matrix, int[] vertices) {
        return (i, j) -> vertices[i] < 0 || vertices[j] < 0 ? 0 : matrix.get(vertices[i], vertices[j]);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new InvalidInputException("The earlier solution cannot start this solve: " + fault);
        }
    }
}
