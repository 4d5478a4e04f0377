package org.chordwise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.chordwise.chordal.Permutations;
import org.chordwise.internal.formats.CheckpointFile;
import org.chordwise.internal.formats.NumberLines;
import org.chordwise.internal.formats.PointReader;
import org.chordwise.internal.model.WarmStart;

/** A point for a solve to start from. It need not be feasible, and it is moved inside the cones if it is not there. */
public final class StartingPoint {
    private final Function<Problem, WarmStart> start;

    private StartingPoint(Function<Problem, WarmStart> start) {
        this.start = start;
    }

    private static StartingPoint only(Problem problem, WarmStart start) {
        return new StartingPoint(solved -> {
            if (!solved.model.equals(problem.model)) {
                throw new InvalidInputException("The starting point was read for another problem");
            }
            return start;
        });
    }

    WarmStart forProblem(Problem problem) {
        return start.apply(problem);
    }

    /** Reads a solution in CSDP's format, or an initial point in SDPA's sparse or dense format. */
    public static StartingPoint read(Problem problem, Path file) throws IOException {
        try (NumberLines lines = NumberLines.open(file)) {
            return only(problem, new WarmStart(PointReader.read(problem.model, lines), 0, Map.of()));
        }
    }

    /**
     * Reads a checkpoint that {@link Solver.Builder#checkpoint} had written.
     *
     * @throws InvalidFileException if it is damaged, of a newer format, or of another problem
     */
    public static StartingPoint fromCheckpoint(Problem problem, Path file) throws IOException {
        return only(problem, CheckpointFile.read(file, problem.model.sdp));
    }

    /**
     * The solution of a nearby problem: one whose variables and constraints are the first of the new problem's, with
     * any data. The orderings of its solve are used again for the blocks whose pattern is unchanged.
     */
    public static StartingPoint from(Solution earlier) {
        int[] constraints = Permutations.identity(earlier.problem.constraintCount());
        return new StartingPoint(problem -> new Carryover(earlier, null, constraints).to(problem));
    }

    /**
     * The solution of a larger problem, such as the parent of a node in branch and bound. Row i of the new problem's
     * first variable was row {@code rows[i]} there, and its constraint k was {@code constraints[k]}.
     */
    public static StartingPoint from(Solution earlier, int[] rows, int[] constraints) {
        Carryover carryover = new Carryover(earlier, rows.clone(), constraints.clone());
        return new StartingPoint(carryover::to);
    }
}
