package org.chordwise.relaxations;

import org.chordwise.Solution;
import org.chordwise.Status;

/** A bound on the optimum of a combinatorial problem, and the best solution that was found. It is immutable. */
public sealed class Result permits Cut {
    private final Solution solution;
    private final Bound bound;
    private final double value;
    private final int[] labels;

    /** The two objectives of the relaxation in the problem's own terms, and whether the dual one is proved. */
    record Bound(double primal, double dual, boolean proved) {
        static Bound of(Solution solution) {
            return new Bound(solution.primalObjective(), solution.bound(), solution.boundProved());
        }
    }

    Result(Solution solution, Bound bound, double value, int[] labels) {
        this.solution = solution;
        this.bound = bound;
        this.value = value;
        this.labels = labels;
    }

    /** Returns the bound on the optimum. If it is proved, no solution is better. */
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

    /** Returns the relaxation's objective at its X. No bound from this relaxation is tighter, up to the errors. */
    public double relaxedValue() {
        return bound.primal();
    }

    /** Returns how the solve of the relaxation ended. */
    public Status status() {
        return solution.status();
    }

    /** Returns the solve behind the bound, with its errors, method and time. */
    public Solution solution() {
        return solution;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "[" + status() + ", value " + value
                + (boundProved() ? ", proved bound " : ", unproved bound ") + bound() + "]";
    }
}
