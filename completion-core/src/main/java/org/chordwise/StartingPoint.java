package org.chordwise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.chordwise.internal.io.CheckpointFile;
import org.chordwise.internal.io.NumberLines;
import org.chordwise.internal.io.PointReader;
import org.chordwise.internal.model.Model;
import org.chordwise.internal.model.WarmStart;

/** A point for a solve to start from. It need not be feasible, and it is moved inside the cones if it is not there. */
public final class StartingPoint {
    final Model model;
    final WarmStart start;

    private StartingPoint(Model model, WarmStart start) {
        this.model = model;
        this.start = start;
    }

    /** Reads a solution in CSDP's format, or an initial point in SDPA's sparse or dense format. */
    public static StartingPoint read(Problem problem, Path file) throws IOException {
        try (NumberLines lines = NumberLines.open(file)) {
            return new StartingPoint(problem.model, new WarmStart(PointReader.read(problem.model, lines), 0, Map.of()));
        }
    }

    /**
     * Reads a checkpoint that {@link Solver.Builder#checkpoint} had written.
     *
     * @throws InvalidFileException if it is damaged, of a newer format, or of another problem
     */
    public static StartingPoint fromCheckpoint(Problem problem, Path file) throws IOException {
        return new StartingPoint(problem.model, CheckpointFile.read(file, problem.model.sdp));
    }
}
