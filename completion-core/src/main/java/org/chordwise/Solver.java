package org.chordwise;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.chordwise.internal.model.WarmStart;
import org.chordwise.internal.schur.Distribution;
import org.chordwise.internal.solve.Settings;
import org.chordwise.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems. It is immutable, and may be shared between threads. A solve stops early, with its best iterate,
 * when its thread is interrupted, and leaves the interrupt set. The same problem and thread count give the same result.
 */
public final class Solver {
    private final Settings settings;
    private final Consumer<Progress> listener;

    private Solver(Settings settings, Consumer<Progress> listener) {
        this.settings = settings;
        this.listener = listener;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves a problem.
     *
     * @throws ProblemTooLargeException if it is predicted not to fit in memory
     */
    public Solution solve(Problem problem) {
        return run(problem, null);
    }

    /** Solves a problem from a point that was read for it. */
    public Solution solve(Problem problem, StartingPoint start) {
        if (!start.model.equals(problem.model)) {
            throw new IllegalArgumentException("The starting point was read for another problem");
        }
        return run(problem, start.start);
    }

    private Solution run(Problem problem, @Nullable WarmStart start) {
        return new Solution(
                problem,
                Solve.run(
                        problem.model.sdp,
                        settings,
                        start,
                        report -> listener.accept(new Progress(report, problem.sign))));
    }

    /** How the problem would be solved, without solving it. */
    public Plan plan(Problem problem) {
        return new Plan(Solve.plan(problem.model.sdp, settings), settings.threads() * settings.members());
    }

    /** Collects the settings of a solver, and checks each as it is given. */
    public static final class Builder {
        private static final int MOST_THREADS = 1024;

        private Method method = Method.AUTO;
        private double tolerance = 1e-7;
        private double timeLimit = Double.POSITIVE_INFINITY;
        private int iterationLimit = 500;
        private int threads = Runtime.getRuntime().availableProcessors();
        private long memoryLimit;
        private @Nullable Distribution cluster;
        private Settings.@Nullable Checkpoints checkpoints;
        private Consumer<Progress> listener = progress -> {};

        private Builder() {}

        /** The method. By default the solver chooses. */
        public Builder method(Method method) {
            this.method = Objects.requireNonNull(method, "method");
            return this;
        }

        /** The largest DIMACS error of an optimal solution, 1e-7 by default. */
        public Builder tolerance(double tolerance) {
            require(tolerance > 0 && tolerance < 1, "The tolerance must lie between 0 and 1, not " + tolerance);
            this.tolerance = tolerance;
            return this;
        }

        /** The time after which a solve returns its best iterate. By default there is none. */
        public Builder timeLimit(Duration limit) {
            require(!limit.isNegative(), "The time limit must not be negative");
            timeLimit = seconds(limit);
            return this;
        }

        /** The iterations after which a solve returns its best iterate, 500 by default. */
        public Builder iterationLimit(int limit) {
            require(limit >= 0, "The iteration limit must not be negative, and is " + limit);
            iterationLimit = limit;
            return this;
        }

        /** The threads of one solve, the caller's included. By default there is one for each core. */
        public Builder threads(int threads) {
            require(
                    threads >= 1 && threads <= MOST_THREADS,
                    "The threads must number from 1 to " + MOST_THREADS + ", not " + threads);
            this.threads = threads;
            return this;
        }

        /** The bytes that a solve may be predicted to need. By default, the memory that the machine has available. */
        public Builder memoryLimit(long bytes) {
            require(bytes > 0, "The memory limit must be positive");
            memoryLimit = bytes;
            return this;
        }

        /**
         * Keeps the best iterate in a file, rewritten at this interval and when the solve stops short. A solve throws
         * {@link UncheckedIOException} before it starts if the file cannot be written, and logs any later failure.
         */
        public Builder checkpoint(Path file, Duration interval) {
            require(!interval.isNegative(), "The checkpoint interval must not be negative");
            checkpoints = new Settings.Checkpoints(Objects.requireNonNull(file, "file"), seconds(interval));
            return this;
        }

        /** Spreads the Schur system of every solve over the members of a cluster, however small the problem. */
        public Builder members(Members members) {
            require(members instanceof Distribution, "The members must come from org.chordwise.distributed.Cluster");
            cluster = (Distribution) members;
            return this;
        }

        /** Is told of each iteration, on the solving thread. */
        public Builder listener(Consumer<Progress> listener) {
            this.listener = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /** A solver with these settings. */
        public Solver build() {
            return new Solver(
                    new Settings(
                            method, tolerance, timeLimit, iterationLimit, threads, memoryLimit, checkpoints, cluster),
                    listener);
        }

        private static double seconds(Duration duration) {
            return (double) duration.toSeconds() + duration.toNanosPart() * 1e-9;
        }

        private static void require(boolean condition, String message) {
            if (!condition) {
                throw new IllegalArgumentException(message);
            }
        }
    }
}
