package org.chordwise;

/** How a solve ended. "Primal" is always the problem in the matrices. */
public enum Status {
    /**
     * All six DIMACS errors are within the tolerance, and so are the errors relative to the problem's own terms. Only
     * {@link Solution#enclosure} proves where the optimum is, and a warning says so where it does not.
     */
    OPTIMAL,
    /** The errors could not be brought within the tolerance, but are within 1e-4. Or they are small, on a problem that seems ill-posed. */
    NEAR_OPTIMAL,
    /** No point satisfies the constraints. The multipliers are a ray that proves it. */
    PRIMAL_INFEASIBLE,
    /** The dual has no feasible point. The variables are a ray along which the objective improves without end. */
    DUAL_INFEASIBLE,
    /** The proved bound has passed the cutoff, so the optimum is worse than the cutoff. */
    CUTOFF,
    /** A first-order method has met its own stopping test. That says nothing of the errors. */
    BOUND_CONVERGED,
    /** The time ran out. The solution is the best iterate. */
    TIME_LIMIT,
    /** The iterations ran out. The solution is the best iterate. */
    ITERATION_LIMIT,
    /** The solving thread was interrupted. The solution is the best iterate. */
    CANCELLED,
    /** No point with errors within 1e-4 was found. The solution is the best iterate, and its enclosure may still be narrow. */
    NUMERICAL_FAILURE;

    /** Returns whether the solve settled the problem, and did not merely stop. */
    public boolean isAnswer() {
        return this != TIME_LIMIT && this != ITERATION_LIMIT && this != CANCELLED && this != NUMERICAL_FAILURE;
    }

    /** Returns whether the solution is a ray, with no objectives or errors. */
    public boolean isInfeasible() {
        return this == PRIMAL_INFEASIBLE || this == DUAL_INFEASIBLE;
    }
}
