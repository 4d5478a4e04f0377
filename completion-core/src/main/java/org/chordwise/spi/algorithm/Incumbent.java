package org.chordwise.spi.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.Enclosure;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.PrecisePoint;

/** The best point and the best ray of a solve so far. What is offered is measured on the user's problem, never trusted. */
public interface Incumbent {
    /** The largest error of a near-optimal solution. */
    double NEAR_OPTIMAL = 1e-4;

    Goal goal();

    /** A proved bound below this ends the solve. It is −∞ where there is none. */
    double cutoff();

    /** The largest error of the best point, DIMACS or relative, or ∞ if there is none. */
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

    /** Keeps a point that is thought to be strictly feasible, for the proofs at the end. It is made only if they need it. */
    void offerInterior(Supplier<Point> point);

    /** Proves at once what the X, or else the z, of such a point can show of the optimum. */
    void proveFrom(Point interior, boolean primal);

    /** Whether the answer is proved: by a narrow enclosure around an optimal point, or by a proved ray. */
    boolean isProved();

    /** The ends that are proved so far. */
    Enclosure enclosure();

    /** Whether a solve in more digits has settled on an optimum or a ray. */
    boolean isConfirmed();

    /** Like {@link #offer}, for a point that was rounded from more digits, and may have left its cones by that. */
    boolean offerRounded(Point candidate);

    /** The same for a ray. One that can be proved is kept, however inexact it is. Returns whether there is now one that is proved, and exact enough. */
    boolean offerRoundedRay(Point candidate, Status side);

    /** Takes the word of a solve in more digits that a side is infeasible. A sufficient ray for it then outweighs any point. */
    void expectRay(Status side);

    /** Takes its word that the optimum is within a radius of a value. Points that are offered later are judged by that too. */
    void expectOptimum(double value, double radius);

    /** Hears that the objective of a run was still moving when its digits ran out, and had come to this value. */
    void noteDrift(double value);

    /** Keeps a point in more digits, if it is the best so far. Returns whether one is now optimal. */
    boolean offerPrecise(PrecisePoint candidate);
}
