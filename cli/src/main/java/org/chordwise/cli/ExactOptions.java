package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.chordwise.InvalidInputException;
import org.chordwise.exact.BinaryProblem;
import org.chordwise.exact.ExactResult;
import org.chordwise.exact.ExactSolver;
import org.jspecify.annotations.Nullable;

/** The options of branch and cut, and the solve that they ask for. */
final class ExactOptions {
    final boolean exact;
    private final @Nullable Long nodes;
    private final @Nullable Double gap;
    private final @Nullable Path checkpointFile;
    private final @Nullable Double checkpointInterval;
    private final @Nullable Path resumeFile;

    ExactOptions(Arguments arguments) {
        exact = arguments
                .under(Help.Section.METHOD)
                .flag("--exact", "Prove the optimum, by branch and cut. That can take exponential time.");
        nodes = arguments.under(Help.Section.LIMITS).count("--node-limit", "With --exact: stop after so many nodes.");
        gap = arguments.number(
                "--gap", "SHARE", "With --exact: stop once the bound is within this share of the value.");
        checkpointFile = arguments
                .under(Help.Section.RESUMING)
                .path("--checkpoint", "OUT", "With --exact: keep the state of the search in this file.");
        checkpointInterval =
                arguments.number("--checkpoint-interval", "SECONDS", "Time between checkpoints. Default: 60.");
        resumeFile = arguments.path("--resume", "FILE", "With --exact: go on from a checkpoint.");
    }

    void check(Outputs outputs) throws IOException {
        if (!exact
                && Stream.of(nodes, gap, checkpointFile, checkpointInterval, resumeFile)
                        .anyMatch(Objects::nonNull)) {
            throw new InvalidInputException("--node-limit, --gap, --checkpoint and --resume need --exact");
        }
        // A search may write to the checkpoint that it has come from, but nothing else may.
        outputs.require(checkpointFile);
        outputs.protect(resumeFile);
    }

    /** Searches with --exact, and otherwise only bounds. */
    ExactResult solve(
            BinaryProblem problem,
            CommonOptions common,
            LimitOptions limits,
            ClusterOptions cluster,
            WatchOptions watch,
            Console console)
            throws IOException {
        ExactSolver.Builder builder = builder(common, limits);
        if (watch.isFollowed(common)) {
            builder.listener(watch.nodes(common));
        }
        return cluster.run(common, members -> {
            members.ifPresent(builder::members);
            if (limits.seconds != null) {
                builder.timeLimit(console.left(LimitOptions.duration("--time-limit", limits.seconds)));
            }
            ExactSolver solver = builder.cancellation(Interrupts.ofSolve()).build();
            return resumeFile != null
                    ? solver.resume(problem, resumeFile)
                    : exact ? solver.solve(problem) : solver.bound(problem);
        });
    }

    private ExactSolver.Builder builder(CommonOptions common, LimitOptions limits) {
        ExactSolver.Builder builder = ExactSolver.builder().seed(limits.seed);
        if (common.threads != null) {
            builder.threads(common.threads);
        }
        if (common.megabytes != null) {
            builder.memoryLimit((long) (common.megabytes * 1e6));
        }

        if (nodes != null) {
            builder.nodeLimit(nodes);
        }
        if (gap != null) {
            builder.gap(gap);
        }
        if (checkpointFile != null) {
            builder.checkpoint(
                    checkpointFile,
                    LimitOptions.duration(
                            "--checkpoint-interval", Objects.requireNonNullElse(checkpointInterval, 60.0)));
        }
        return builder;
    }

    int exitCode(ExactResult result) {
        return switch (result.status()) {
            case OPTIMAL, INFEASIBLE, GAP_LIMIT -> Main.ANSWER;
            case BOUND_CONVERGED -> exact ? Main.NO_ANSWER : Main.ANSWER;
            case TIME_LIMIT, NODE_LIMIT, CANCELLED -> Main.NO_ANSWER;
        };
    }
}
