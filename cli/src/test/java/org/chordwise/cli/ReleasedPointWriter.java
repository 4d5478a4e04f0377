package org.chordwise.cli;

import static org.chordwise.cli.ReleasedPoint.Figure.DUAL_OBJECTIVE;
import static org.chordwise.cli.ReleasedPoint.Figure.ERRORS;
import static org.chordwise.cli.ReleasedPoint.Figure.MATRICES;
import static org.chordwise.cli.ReleasedPoint.Figure.MULTIPLIERS;
import static org.chordwise.cli.ReleasedPoint.Figure.PRIMAL_OBJECTIVE;
import static org.chordwise.cli.ReleasedPoint.Figure.VECTORS;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.cli.ReleasedPoint.Figure;

/** Writes a release's checkpoints and solutions, and lists what each holds. */
final class ReleasedPointWriter {
    /** Well inside the cones, where a start is taken as it is, and far from both the usual start and the optimum. */
    private static final int MIDWAY = 3;

    private static final int TO_THE_END = 500;

    private final ReleasedFolder release;
    private final List<String> lines = new ArrayList<>();

    private ReleasedPointWriter(ReleasedFolder release) {
        this.release = release;
    }

    static List<String> write(ReleasedFolder release) throws IOException {
        ReleasedPointWriter writer = new ReleasedPointWriter(release);
        writer.store("lattice-dense.checkpoint", "lattice.dat-s", Method.DENSE, MIDWAY);
        writer.store("lattice-low-rank.checkpoint", "lattice.dat-s", Method.LOW_RANK, 1);
        writer.store("lattice-bundle.checkpoint", "lattice.dat-s", Method.BUNDLE, MIDWAY);
        writer.store("lattice-subspace.checkpoint", "lattice.dat-s", Method.SUBSPACE, MIDWAY);
        writer.store("lattice-full.sol", "lattice.dat-s", Method.DENSE, MIDWAY);
        writer.store("long-lattice-partial.sol", "long-lattice.dat-s", Method.COMPLETION, MIDWAY);
        writer.store("long-lattice-completion.checkpoint", "long-lattice.dat-s", Method.COMPLETION, MIDWAY);
        writer.store("long-lattice-conversion.checkpoint", "long-lattice.dat-s", Method.CONVERSION, MIDWAY);
        writer.store("blocks-dense.checkpoint", "blocks.dat-s", Method.DENSE, MIDWAY);
        writer.store("blocks-completion.checkpoint", "blocks.dat-s", Method.COMPLETION, MIDWAY);
        writer.store("blocks-full.sol", "blocks.dat-s", Method.DENSE, MIDWAY);
        writer.store("blocks-partial.sol", "blocks.dat-s", Method.COMPLETION, MIDWAY);
        writer.store("blocks-optimal.sol", "blocks.dat-s", Method.DENSE, TO_THE_END);
        writer.store("split-dense.checkpoint", "split.dat-s", Method.DENSE, MIDWAY);
        writer.store("split-full.sol", "split.dat-s", Method.DENSE, MIDWAY);
        writer.store("model-dense.checkpoint", ReleasedProblems.MODEL, Method.DENSE, MIDWAY);
        writer.store("model-full.sol", ReleasedProblems.MODEL, Method.DENSE, MIDWAY);
        writer.store("model-optimal.sol", ReleasedProblems.MODEL, Method.DENSE, TO_THE_END);
        return writer.lines;
    }

    private void store(String file, String name, Method method, int iterationLimit) throws IOException {
        Problem problem = ReleasedProblems.read(release, name);
        Solver.Builder builder = Solver.builder().method(method).threads(1).iterationLimit(iterationLimit);
        boolean checkpoint = file.endsWith(".checkpoint");
        if (checkpoint) {
            builder.checkpoint(release.file(file), Duration.ofMinutes(1));
        }
        Solution solution = builder.build().solve(problem);
        if (file.endsWith("-partial.sol")) {
            solution.writePartial(release.file(file));
        } else if (!checkpoint) {
            solution.write(release.file(file));
        }
        Map<Figure, List<Double>> figures = new EnumMap<>(Figure.class);
        keptFigures(name, method).forEach(figure -> figures.put(figure, figure.of(problem, solution)));
        int iterations = checkpoint ? solution.iterations() : 0;
        lines.add(new ReleasedPoint(file, name, method, iterations, optimum(name, problem), figures).toJson());
    }

    /** The errors and the halves of a free variable depend on how it is stored, which a later release may change. */
    private static List<Figure> keptFigures(String name, Method method) {
        return switch (method) {
            case LOW_RANK -> List.of(PRIMAL_OBJECTIVE);
            case BUNDLE, SUBSPACE -> List.of(DUAL_OBJECTIVE, MULTIPLIERS);
            default ->
                switch (name) {
                    case ReleasedProblems.MODEL ->
                        List.of(PRIMAL_OBJECTIVE, DUAL_OBJECTIVE, MULTIPLIERS, MATRICES, VECTORS);
                    case "split.dat-s" -> List.of(PRIMAL_OBJECTIVE, DUAL_OBJECTIVE, MULTIPLIERS, MATRICES);
                    case "blocks.dat-s" -> List.of(Figure.values());
                    default -> List.of(PRIMAL_OBJECTIVE, DUAL_OBJECTIVE, MULTIPLIERS, ERRORS);
                };
        };
    }

    /** A lattice's optimum has no closed form, so it is the release's proved bound. */
    private static double optimum(String name, Problem problem) {
        return switch (name) {
            case ReleasedProblems.MODEL -> ReleasedProblems.MODEL_OPTIMUM;
            case "split.dat-s" -> ReleasedProblems.SPLIT_OPTIMUM;
            case "blocks.dat-s" -> ReleasedProblems.BLOCKS_OPTIMUM;
            default ->
                Solver.builder()
                        .method(Method.DENSE)
                        .threads(1)
                        .tolerance(1e-9)
                        .build()
                        .solve(problem)
                        .bound();
        };
    }
}
