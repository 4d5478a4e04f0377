package org.chordwise;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Function;
import org.chordwise.chordal.Permutations;
import org.chordwise.internal.formats.CheckpointFile;
import org.chordwise.internal.formats.NumberLines;
import org.chordwise.internal.formats.PointReader;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.text.TextDecoder;

/** A point for a solve to start from. It need not be feasible, and it is moved inside the cones if it is not there. */
public final class StartingPoint {
    private final String source;
    private final Function<Problem, WarmStart> start;

    private StartingPoint(String source, Function<Problem, WarmStart> start) {
        this.source = source;
        this.start = start;
    }

    private static StartingPoint only(Problem problem, String source, WarmStart start) {
        return new StartingPoint(source, solved -> {
            if (!solved.model.equals(problem.model)) {
                throw new InvalidInputException("The starting point was read for another problem");
            }
            return start;
        });
    }

    WarmStart forProblem(Problem problem) {
        return start.apply(problem);
    }

    /**
     * Reads a solution in CSDP's format, or an initial point in SDPA's sparse or dense format.
     *
     * @return a point that starts this problem and no other
     * @throws InvalidFileException if the file is missing or broken, or does not fit the problem
     */
    public static StartingPoint read(Problem problem, Path file) throws IOException {
        try (InputStream in = TextDecoder.openFile(file)) {
            return read(problem, in, file.toString());
        }
    }

    /**
     * Like {@link #read(Problem, Path)}, from a stream, which is left open. The name is for messages.
     *
     * @return a point that starts this problem and no other
     * @throws InvalidFileException if the text is broken, or does not fit the problem
     */
    public static StartingPoint read(Problem problem, InputStream in, String name) throws IOException {
        return only(problem, name, WarmStart.of(PointReader.read(problem.model, new NumberLines(in, name)), null));
    }

    /**
     * Reads a checkpoint that {@link Solver.Builder#checkpoint(Path, Duration)} had written.
     *
     * @return a point that starts this problem and no other
     * @throws InvalidFileException if it is missing, damaged, of a newer format, or of another problem
     */
    public static StartingPoint fromCheckpoint(Problem problem, Path file) throws IOException {
        try (InputStream in = TextDecoder.openFile(file)) {
            return fromCheckpoint(problem, in, file.toString());
        }
    }

    /**
     * Reads a checkpoint from a stream, to its end, and leaves it open. The name is for messages.
     *
     * @return a point that starts this problem and no other
     * @throws InvalidFileException if it is damaged, of a newer format, or of another problem
     */
    public static StartingPoint fromCheckpoint(Problem problem, InputStream in, String name) throws IOException {
        return only(problem, name, CheckpointFile.read(in, name, problem.model.sdp));
    }

    /**
     * Returns the solution of a nearby problem: one whose variables and constraints are the first of the new problem's,
     * with any data. The orderings of its solve are used again for the blocks whose pattern is unchanged.
     */
    public static StartingPoint from(Solution earlier) {
        int[] constraints = Permutations.identity(earlier.problem.constraintCount());
        return new StartingPoint(
                "an earlier solution", problem -> new Carryover(earlier, null, constraints).to(problem));
    }

    /**
     * Returns the solution of a larger problem, such as the parent of a node in branch and bound. Row i of the new
     * problem's first variable was row {@code rows[i]} there, and its constraint k was {@code constraints[k]}.
     *
     * @throws InvalidInputException if the solution is a ray, or lacks one of those rows or constraints
     */
    public static StartingPoint from(Solution earlier, int[] rows, int[] constraints) {
        Carryover carryover = new Carryover(earlier, rows.clone(), constraints.clone());
        return new StartingPoint("an earlier solution", carryover::to);
    }

    @Override
    public String toString() {
        return "StartingPoint[from " + source + "]";
    }
}
