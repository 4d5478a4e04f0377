package org.chordwise;

/**
 * One run of a method within a solve. A solve has several where the low-rank method is tried first, or where the
 * interior-point method stalls and goes on in another way.
 *
 * @param method the name of the method, as {@link Solution#method} gives it
 * @param detail how an interior-point run began, such as "cold start" or "orthogonal factor"; empty for first-order methods
 * @param reason why it ended
 * @param iterations the iterations that it made
 * @param seconds the time that it took
 */
public record Run(String method, String detail, Reason reason, int iterations, double seconds) {
    /** Why a run ended. The solve's own {@link Status} is judged afterwards, from the best of all its runs. */
    public enum Reason {
        /** It found a point within the tolerance. */
        OPTIMAL,
        /** It found a ray. */
        INFEASIBLE,
        /** It proved a bound past the cutoff. */
        CUTOFF,
        /** It met a stopping test of its own, which says nothing of the errors. */
        CONVERGED,
        /** Its errors had stopped falling. */
        STALLED,

        /** No step along its direction stayed inside the cones. */
        NO_STEP,
        /** Its Newton system could not be factored. */
        SINGULAR,
        /** Its numbers overflowed. */
        DIVERGED,
        /** Its objectives ran away together while it stalled, as those of an ill-posed problem do. */
        DRIFTING,
        /** It had used the time that the schedule gave it. */
        BUDGET_SPENT,
        /** The iterations ran out. */
        ITERATION_LIMIT,
        /** The solve's time ran out. */
        TIME_LIMIT,
        /** The solve was cancelled. */
        CANCELLED
    }
}
