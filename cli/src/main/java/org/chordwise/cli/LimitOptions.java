package org.chordwise.cli;

import java.time.Duration;
import org.chordwise.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when a solve ends. */
final class LimitOptions {
    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The largest DIMACS error of an optimal solution. Default: 1e-7.")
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

    void applyTo(Solver.Builder builder) {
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
