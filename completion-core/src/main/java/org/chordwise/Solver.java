package org.chordwise;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.chordwise.internal.schedule.Schedule;
import org.chordwise.internal.solve.Checkpoints;
import org.chordwise.internal.solve.Options;
import org.chordwise.internal.solve.Solve;
import org.chordwise.internal.solve.SolveRequest;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.memory.MemoryPool;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Limits;
import org.chordwise.spi.newton.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems. It is immutable, and may be shared between threads. A solve stops early, with its best iterate, when
 * its {@link Cancellation} is cancelled or its thread is interrupted. It leaves an interrupt set.
 *
 * <p>On one machine, the same problem and settings give the same bits, unless the solve is stopped or memory is short.
 * The memory that is available selects among the plans, so to be sure, set a {@link Builder#memoryLimit} or a {@link
 * Builder#memoryBudget}.
 */
public final class Solver {
    private final Options options;
    private final Settings settings;
    private final @Nullable Cancellation cancellation;
    private final OptionalDouble cutoff;
    private final Consumer<Progress> listener;

    private Solver(Builder builder) {
        settings = new Settings(
                builder.method,
                builder.precision,
                builder.tolerance,
                builder.timeLimit,
                builder.iterationLimit,
                builder.threads,
                builder.traceBound,
                builder.seed,
                builder.cluster);
        Cancellation given = builder.cancellation;
        options = new Options(
                settings,
                builder.memoryPool,
                builder.memoryLimit,
                () -> given != null && given.isCancelled(),
                builder.checkpoints);
        cancellation = given;
        cutoff = builder.cutoff;
        listener = builder.listener;
    }

    /** Returns a builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder with this solver's settings. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the method that was asked for. */
    public Method method() {
        return settings.method();
    }

    /** Returns the precision that was asked for. */
    public Precision precision() {
        return settings.precision();
    }

    /** Returns the largest DIMACS error of an optimal solution: the one that was set, or the default of the precision. */
    public double tolerance() {
        return settings.keepsDigits() ? settings.preciseTolerance() : settings.tolerance();
    }

    /** Returns the cutoff, if there is one. */
    public OptionalDouble cutoff() {
        return cutoff;
    }

    /** Returns the time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        double seconds = settings.timeLimit();
        return Double.isFinite(seconds) ? Optional.of(Duration.ofNanos((long) (seconds * 1e9))) : Optional.empty();
    }

    /** Returns the memory limit in bytes, if there is one. */
    public OptionalLong memoryLimit() {
        return options.memoryLimit() == 0 ? OptionalLong.empty() : OptionalLong.of(options.memoryLimit());
    }

    /** Returns the seed of the random numbers. */
    public long seed() {
        return settings.seed();
    }

    /** Returns what cancels its solves, if it was given one. */
    public Optional<Cancellation> cancellation() {
        return Optional.ofNullable(cancellation);
    }

    /**
     * Solves a problem. One that is infeasible, or on which every method fails, is no exception: see its status.
     *
     * @return the best that was found, however the solve ended
     * @throws ProblemTooLargeException if it is predicted not to fit in memory
     * @throws UnsuitableMethodException if the method that was asked for cannot solve it
     * @throws UncheckedIOException if the file for checkpoints cannot be written
     */
    public Solution solve(Problem problem) {
        return run(problem, Framing.NONE, null);
    }

    /**
     * Solves a problem from a starting point. It also throws what {@link #solve(Problem)} does.
     *
     * @return the best that was found, however the solve ended
     * @throws InvalidInputException if the starting point does not fit the problem
     */
    public Solution solve(Problem problem, StartingPoint start) {
        return run(problem, Framing.NONE, start.forProblem(problem));
    }

    /** See {@code FramedSolves}, which calls it. */
    Solution solveFramed(Problem problem, Framing framing, @Nullable Solution earlier, @Nullable Guess start) {
        return run(
                problem,
                framing,
                earlier == null || start == null
                        ? null
                        : WarmStart.of(problem.model.inStandardForm(start), earlier.outcome.analyses()));
    }

    private Solution run(Problem problem, Framing framing, @Nullable WarmStart start) {
        // The dual of a model proves the model's bound only at its end.
        double standardCutoff = cutoff.isPresent() && !framing.exchanged()
                ? problem.sign * (cutoff.getAsDouble() - framing.constant())
                : Double.NEGATIVE_INFINITY;
        return new Solution(
                problem,
                Solve.run(
                        problem.model.sdp,
                        problem.sign,
                        framing,
                        options,
                        standardCutoff,
                        start,
                        report -> listener.accept(new Progress(report, problem.sign, framing))));
    }

    /**
     * Works out how a problem would be solved, without solving it.
     *
     * @return the schedule that {@link #solve(Problem)} would run, with its predicted time and memory
     * @throws ProblemTooLargeException if no amount of memory would do
     * @throws UnsuitableMethodException if the method that was asked for cannot solve it
     */
    public Plan plan(Problem problem) {
        try (SolveRequest request = SolveRequest.unstoppable(problem.model.sdp, options)) {
            return new Plan(problem.model.sdp, Schedule.of(request), request.stagesWithMoreDigits(), settings);
        }
    }

    /**
     * Returns the bound that multipliers from any source prove, with every rounding error accounted for. Where
     * constraints bound the trace, multipliers that are not feasible are repaired first. Otherwise they prove nothing.
     *
     * @throws InvalidInputException if there is not one finite multiplier for each constraint
     */
    public OptionalDouble provedBound(Problem problem, double[] multipliers) {
        Builder.require(
                multipliers.length == problem.constraintCount(), "There must be one multiplier for each constraint");
        Limits.checked("A multiplier", Doubles.largestMagnitude(multipliers));
        try (SolveRequest request = SolveRequest.unstoppable(problem.model.sdp, options);
                ThreadPool threads = request.openThreads()) {
            Certificate proved = request.prover(threads).ofMultipliers(Doubles.scaled(problem.sign, multipliers));
            return proved == null ? OptionalDouble.empty() : OptionalDouble.of(problem.sign * proved.bound());
        }
    }

    @Override
    public String toString() {
        return "Solver[" + settings.method() + ", tolerance "
                + tolerance() + ", "
                + settings.threads()
                + " threads"
                + timeLimit().map(limit -> ", time limit " + limit).orElse("")
                + (cutoff.isPresent() ? ", cutoff " + cutoff.getAsDouble() : "") + "]";
    }

    /**
     * Collects the settings of a solver. Each setter returns this builder, and throws {@link InvalidInputException} for
     * a value that is out of range.
     */
    public static final class Builder {
        private static final int MOST_THREADS = 1024;

        private Method method = Method.AUTO;
        private Precision precision = Precision.AUTO;
        private double tolerance = Double.NaN;
        private double traceBound = Double.NaN;
        private OptionalDouble cutoff = OptionalDouble.empty();
        private long seed = 1;
        private double timeLimit = Double.POSITIVE_INFINITY;
        private int iterationLimit = 500;
        private int threads = Runtime.getRuntime().availableProcessors();
        private long memoryLimit;
        private @Nullable Distribution cluster;
        private @Nullable Checkpoints checkpoints;
        private MemoryPool memoryPool = MemoryPool.MACHINE;
        private @Nullable Cancellation cancellation;
        private Consumer<Progress> listener = progress -> {};

        private Builder() {}

        private Builder(Solver solver) {
            Settings settings = solver.settings;
            method = settings.method();
            precision = settings.precision();
            tolerance = settings.askedTolerance();
            traceBound = settings.traceBound();
            seed = settings.seed();
            timeLimit = settings.timeLimit();
            iterationLimit = settings.iterationLimit();
            threads = settings.threads();
            memoryLimit = solver.options.memoryLimit();
            memoryPool = solver.options.memoryPool();
            cancellation = solver.cancellation;
            cluster = settings.cluster();
            checkpoints = solver.options.checkpoints();
            cutoff = solver.cutoff;
            listener = solver.listener;
        }

        /** The method. By default the solver chooses. */
        public Builder method(Method method) {
            this.method = Objects.requireNonNull(method, "method");
            return this;
        }

        /** The digits to work with. By default the solver takes more than double where it needs them and they are cheap. */
        public Builder precision(Precision precision) {
            this.precision = Objects.requireNonNull(precision, "precision");
            return this;
        }

        /**
         * The largest DIMACS error of an optimal solution, 1e-7 by default. It is also the stopping test of the bundle
         * and subspace methods, whose default is 1e-4. A higher {@link Precision} has a default of its own.
         */
        public Builder tolerance(double tolerance) {
            require(tolerance > 0 && tolerance < 1, "The tolerance must lie between 0 and 1, not " + tolerance);
            this.tolerance = tolerance;
            return this;
        }

        /** Stops a solve once its proved bound is worse than this: below it for a maximum, above it for a minimum. */
        public Builder cutoff(double value) {
            require(!Double.isNaN(value), "The cutoff must be a number");
            cutoff = OptionalDouble.of(value);
            return this;
        }

        /** Removes the cutoff. */
        public Builder noCutoff() {
            cutoff = OptionalDouble.empty();
            return this;
        }

        /**
         * A bound on the trace of some optimal X, for the bundle method on a problem whose constraints give none. A
         * proved bound never rests on it.
         */
        public Builder traceBound(double bound) {
            require(
                    bound > 0 && bound <= Limits.MAGNITUDE,
                    "The trace bound must be positive and finite, not " + bound);
            traceBound = bound;
            return this;
        }

        /** The seed of the first-order methods' starting points and of the relaxations' rounding, 1 by default. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** The time after which a solve returns its best iterate. By default there is none. */
        public Builder timeLimit(Duration limit) {
            require(!limit.isNegative(), "The time limit must not be negative");
            timeLimit = seconds(limit);
            return this;
        }

        /** The iterations after which a method gives up, 500 by default. Each method of the schedule has so many. */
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
         * The memory that this solver's solves share with others. By default all share what the machine has available.
         */
        public Builder memoryBudget(MemoryBudget budget) {
            memoryPool = budget.pool;
            return this;
        }

        /** What stops this solver's solves from another thread, without an interrupt. */
        public Builder cancellation(Cancellation cancellation) {
            this.cancellation = Objects.requireNonNull(cancellation, "cancellation");
            return this;
        }

        /**
         * Keeps the best iterate in a file, rewritten at this interval and when the solve stops short. A solve throws
         * {@link UncheckedIOException} before it starts if the file cannot be written. A later failure is a warning.
         */
        public Builder checkpoint(Path file, Duration interval) {
            checkpoints = Checkpoints.toFile(Objects.requireNonNull(file, "file"), checkpointSeconds(interval));
            return this;
        }

        /** Like {@link #checkpoint(Path, Duration)}, with each checkpoint written to a stream of its own. */
        public Builder checkpoint(CheckpointSink sink, Duration interval) {
            Objects.requireNonNull(sink, "sink");
            Checkpoints.Destination destination = content -> {
                try (OutputStream out = sink.open()) {
                    content.writeTo(out);
                }
            };
            checkpoints = new Checkpoints(destination, checkpointSeconds(interval));
            return this;
        }

        private static double checkpointSeconds(Duration interval) {
            require(!interval.isNegative(), "The checkpoint interval must not be negative");
            return seconds(interval);
        }

        /** Spreads the Schur system or the bundle method of every solve over a cluster, however small the problem. */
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

        /** Returns a solver with these settings. */
        public Solver build() {
            return new Solver(this);
        }

        @Override
        public String toString() {
            return "Builder of " + build();
        }

        private static double seconds(Duration duration) {
            return (double) duration.toSeconds() + duration.toNanosPart() * 1e-9;
        }

        private static void require(boolean condition, String message) {
            if (!condition) {
                throw new InvalidInputException(message);
            }
        }
    }
}
