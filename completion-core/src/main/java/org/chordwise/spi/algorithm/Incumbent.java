package org.chordwise.spi.algorithm;

import java.util.List;
import java.util.Optional;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Point;

/** The best point and the best ray of a solve so far. What is offered is measured on the user's problem, never trusted. */
public interface Incumbent {
    /** The largest error of a near-optimal solution. */
    double NEAR_OPTIMAL = 1e-4;

    Goal goal();

    /** A proved bound below this ends the solve. It is −∞ where there is none. */
    double cutoff();

    /** The largest DIMACS error of the best point, or ∞ if there is none. */
    double error();

    /** Whether there is a ray that will be reported unless a solution turns up. */
    boolean hasRay();

    /** Why no further run could change the status, if none could. */
    Optional<Run.Reason> settledBy();

    /** Keeps a point whose X and Y are in their cones, if it is the best so far. Returns whether one is now optimal. */
    boolean offer(Point candidate);

    /** Keeps a ray for one side, if it is the best so far. Returns whether there is now one that ends the solve. */
    boolean offerRay(Point candidate, Status side);

    /** Takes proved multipliers and an X in place of the best point. */
    void replace(Certificate certificate, List<SymmetricMatrix> x);

    /**
     * Takes multipliers whose Y could not be factored, and an X, in place of the best point. Y is raised by the given
     * multiple of the identity, which shows as a dual residual, and the estimate is the dual objective.
     */
    void replaceByEstimate(double[] z, double raise, double estimate, List<SymmetricMatrix> x);
}
