package org.chordwise.relaxations;

import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.Solution;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Omission;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.FullMatrices;
import org.jspecify.annotations.Nullable;

/** A bound on the optimum of a combinatorial problem, and the best solution that was found. It is immutable. */
public sealed class Result permits Cut {
    private final Solution solution;
    private final Bound bound;
    private final double value;
    private final int[] labels;
    private final double seconds;

    /** Makes the relaxation's X, by vertex, if there is one. */
    private final @Nullable Supplier<Lookup> entries;

    /** The two objectives of the relaxation in the problem's own terms, and whether the dual one is proved. */
    record Bound(double primal, double dual, boolean proved, boolean posed) {
        Bound(double primal, double dual, boolean proved) {
            this(primal, dual, proved, true);
        }

        static Bound of(Solution solution) {
            return new Bound(solution.primalObjective(), solution.bound(), solution.boundProved());
        }

        /** That of a maximum with a whole number added. */
        Bound plus(int count) {
            double sum = dual + count;
            return new Bound(
                    primal + count, count == 0 || dual == Math.rint(dual) ? sum : Math.nextUp(sum), proved, posed);
        }

        /** That of a solve whose relaxation was never posed. */
        static Bound trivial(double bound) {
            return new Bound(Double.NaN, bound, true, false);
        }

        /**
         * This, or a proved bound that needs no relaxation. The sign is 1 for a maximum. What a solve that has stopped short
         * does not prove may be no bound at all.
         */
        Bound orTrivial(int sign, double trivial, Status status) {
            return sign * dual <= sign * trivial && (proved || status.isAnswer())
                    ? this
                    : new Bound(primal, trivial, true, posed);
        }
    }

    Result(Solution solution, Bound bound, double value, int[] labels, double seconds) {
        this(solution, bound, value, labels, seconds, null);
    }

    private Result(
            Solution solution,
            Bound bound,
            double value,
            int[] labels,
            double seconds,
            @Nullable Supplier<Lookup> entries) {
        this.entries = entries;
        this.seconds = seconds;
        this.solution = solution;
        this.bound = bound;
        this.value = value;
        this.labels = labels;
    }

    Result(Result other) {
        this(other.solution, other.bound, other.value, other.labels, other.seconds);
    }

    /** The same bound with another solution. */
    Result with(double otherValue, int[] otherLabels, double totalSeconds) {
        return new Result(solution, bound, otherValue, otherLabels, totalSeconds);
    }

    /** The same with an X, which is of the vertices that were not left out. */
    Result withMatrix(@Nullable Supplier<Lookup> ofKept, Omission isolated) {
        Supplier<Lookup> ofAll = ofKept == null
                ? null
                : () -> {
                    Lookup x = ofKept.get();
                    return (u, v) -> isolated.place(u) < 0 || isolated.place(v) < 0
                            ? 0
                            : x.get(isolated.place(u), isolated.place(v));
                };
        return new Result(solution, bound, value, labels, seconds, ofAll);
    }

    @Nullable
    Supplier<Lookup> entries() {
        return entries;
    }

    /**
     * Returns the relaxation's X, with a row for each label, or nothing if the solve was stopped before it had one. For cuts and
     * partitions its diagonal is 1, and X_uv is near 1 where it puts two vertices together. For theta its trace is 1. An isolated
     * vertex that was left out of the relaxation has a row of zeros, but in a {@link Cut} it is fixed.
     *
     * @throws org.chordwise.ProblemTooLargeException if the heap cannot hold it
     */
    public Optional<double[][]> matrix() {
        return Optional.ofNullable(entries()).map(x -> FullMatrices.symmetric(x.get(), labels.length));
    }

    /** Returns the bound on the optimum. If it is proved, no solution is better. It is never worse than the trivial bound. */
    public double bound() {
        return bound.dual();
    }

    /** Returns whether the bound was verified, with every rounding error accounted for. */
    public boolean boundProved() {
        return bound.proved();
    }

    /** Returns the value of the solution that was found. */
    public double value() {
        return value;
    }

    /** Returns how far apart the bound and the value are. */
    public double gap() {
        return Math.abs(bound() - value);
    }

    /**
     * Returns the solution: for each vertex its side or part, from 0. In a stable set or a clique, 1 marks its
     * vertices.
     */
    public int[] labels() {
        return labels.clone();
    }

    /** Returns whether the relaxation was posed. It is not if the time limit is too short for it, or a cancellation comes first. */
    public boolean hasRelaxation() {
        return bound.posed();
    }

    /** Returns the time of the whole solve: the first solution, the relaxation and the search. */
    public double seconds() {
        return seconds;
    }

    /** Returns the relaxation's objective at its X, or NaN without one. No bound from this relaxation is tighter, up to the errors. */
    public double relaxedValue() {
        return bound.primal();
    }

    /** Returns how the solve of the relaxation ended. */
    public Status status() {
        return solution.status();
    }

    /** Returns the solve behind the bound, with its errors, method and time. Without a relaxation, only its status has a meaning. */
    public Solution solution() {
        return solution;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "[" + status() + ", value " + value
                + (boundProved() ? ", proved bound " : ", unproved bound ") + bound() + "]";
    }
}
