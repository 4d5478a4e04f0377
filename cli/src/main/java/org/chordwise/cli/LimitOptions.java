package org.chordwise.cli;

import java.time.Duration;
import org.chordwise.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves: its seed, and when it ends. */
final class LimitOptions {
    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description =
                    "The largest DIMACS error of an optimal solution. Default: 1e-7. Also the stopping test of bundle and subspace, with the default 1e-4.")
    @Nullable
    Double tolerance;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Return the best iterate after this time.")
    @Nullable
    Double seconds;

    @Option(
            names = "--iteration-limit",
            paramLabel = "N",
            description = "Return the best iterate after so many. Default: 500.")
    @Nullable
    Integer iterations;

    @Option(names = "--cutoff", paramLabel = "VALUE", description = "Stop once the proved bound is worse than this.")
    @Nullable
    Double cutoff;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers. Default: 1.")
    long seed = 1;

    void applyTo(Solver.Builder builder) {
        builder.seed(seed);
        if (cutoff != null) {
            builder.cutoff(cutoff);
        }
        if (tolerance != null) {
            builder.tolerance(tolerance);
        }
        if (seconds != null) {
            builder.timeLimit(duration("--time-limit", seconds));
        }
        if (iterations != null) {
            builder.iterationLimit(iterations);
        }
    }

    static Duration duration(String option, double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException(
                    option + " takes a number of seconds that is not negative, not " + seconds);
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
