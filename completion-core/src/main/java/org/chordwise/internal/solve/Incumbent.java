package org.chordwise.internal.solve;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.chordwise.Status;
import org.chordwise.internal.ipm.Goal;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The best point and the best ray so far, judged on the user's problem. Every status comes from here. */
public final class Incumbent {
    static final double NEAR_OPTIMAL = 1e-4;

    /** A ray this exact ends the solve at once. */
    private static final double DECISIVE_RAY = 1e-13;

    /** A ray this exact is reported when no solution turns up. */
    private static final double SUFFICIENT_RAY = 1e-9;

    /** How far a point's Y is known to be in the cone. */
    enum Standing {
        /** It was factored, in floating point. */
        FACTORED,
        /** It is Y(z), and a certificate proves it. */
        PROVED,
        /** Only an estimate of its smallest eigenvalue says so. */
        ESTIMATED
    }

    /** A point with its measures, its largest error, and the bound that was proved with it, or NaN. */
    record Judged(Point point, Measures measures, double error, Standing standing, double bound) {}

    private final Sdp sdp;
    private final Goal goal;
    private final double cutoff;
    private @Nullable Judged best;
    private String method = "none";
    private boolean converged;
    private @Nullable Rays rays;
    private Rays.@Nullable Ray ray;

    Incumbent(Sdp sdp, double tolerance, double cutoff) {
        this.sdp = sdp;
        this.cutoff = cutoff;
        goal = new Goal(tolerance, Measures.Scales.of(sdp));
    }

    public Goal goal() {
        return goal;
    }

    /** A proved bound below this ends the solve. It is −∞ where there is none. */
    public double cutoff() {
        return cutoff;
    }

    /** The largest error of the best point. */
    public double error() {
        return best == null ? Double.POSITIVE_INFINITY : best.error();
    }

    /** Keeps the point if it is the best so far. Returns whether there is now an optimal one. */
    boolean offer(Point candidate, String foundBy) {
        Judged judged = judge(candidate, Standing.FACTORED, Double.NaN);
        if (best == null || judged.error() < best.error()) {
            best = judged;
            method = foundBy;
        }
        return error() <= goal.tolerance();
    }

    /** Takes proved multipliers and an X in place of the best point. */
    public void replace(Certificate certificate, List<SymmetricMatrix> x, String foundBy) {
        best = judge(Point.dualFeasible(sdp, certificate.z(), x), Standing.PROVED, certificate.bound());
        method = foundBy;
    }

    /**
     * Takes multipliers whose Y could not be factored, and an X, in place of the best point. Y is raised by the given
     * multiple of the identity, which shows as a dual residual, and the estimate is the dual objective.
     */
    public void replaceByEstimate(double[] z, double raise, double estimate, List<SymmetricMatrix> x, String foundBy) {
        Point point = Point.dualFeasible(sdp, z, x).withDualRaised(sdp, raise);
        best = judged(point, Residuals.measure(sdp, point).withDualObjective(estimate), Standing.ESTIMATED, Double.NaN);
        method = foundBy;
    }

    /** Notes that a first-order method has met its own stopping test. */
    public void markConverged() {
        converged = true;
    }

    /** The dual objective of a proved point is its bound, which differs from bᵀz by rounding. */
    private Judged judge(Point point, Standing standing, double bound) {
        Measures measured = Residuals.measure(sdp, point);
        return judged(
                point, standing == Standing.PROVED ? measured.withDualObjective(bound) : measured, standing, bound);
    }

    private Judged judged(Point point, Measures measures, Standing standing, double bound) {
        double error = measures.errors(goal.scales()).largest();
        return new Judged(point, measures, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error, standing, bound);
    }

    /** Keeps the ray if it is the best so far. Returns whether there is now a decisive one. */
    boolean offerRay(Point candidate, Status side, String foundBy) {
        rays = rays == null ? new Rays(sdp) : rays;
        Rays.Ray examined = rays.examine(candidate, side);
        if (examined.defect() <= SUFFICIENT_RAY && (ray == null || examined.defect() < ray.defect())) {
            ray = examined;
            method = foundBy;
        }
        return decisiveRay();
    }

    private boolean decisiveRay() {
        return ray != null && ray.defect() <= DECISIVE_RAY;
    }

    boolean hasRay() {
        return ray != null;
    }

    /** Whether another attempt could not change the status. */
    public boolean settled() {
        return error() <= goal.tolerance() || decisiveRay() || (best != null && best.bound() < cutoff);
    }

    /** Proves the bound of the best point, if it can be. The repaired multipliers replace it unless its status would fall. */
    void prove(Prover prover, Worker worker) {
        Judged found = best != null ? best : judge(Point.zero(sdp), Standing.FACTORED, Double.NaN);
        boolean wanted = found.standing() == Standing.FACTORED && !decisiveRay();
        Certificate certificate = !wanted
                ? null
                : best == null
                        ? prover.withoutIterate(worker)
                        : prover.ofIterate(found.point(), found.measures(), worker);
        best = found;
        if (certificate == null) {
            return;
        }
        double bound = certificate.bound();
        Judged proved = certificate.step() == 0
                ? judged(found.point(), found.measures().withDualObjective(bound), Standing.PROVED, bound)
                : judge(Point.dualFeasible(sdp, certificate.z(), found.point().x), Standing.PROVED, bound);
        boolean falls = DoubleStream.of(goal.tolerance(), NEAR_OPTIMAL)
                .anyMatch(level -> found.error() <= level && proved.error() > level);
        best = falls ? new Judged(found.point(), found.measures(), found.error(), Standing.FACTORED, bound) : proved;
    }

    /** After {@link #prove}. Takes the limit that stopped the solve, if one did. */
    Outcome outcome(@Nullable Status stoppedBy, Solve solve) {
        Judged found = Objects.requireNonNull(best);
        Status status = status(found, stoppedBy);
        if (ray != null && (decisiveRay() || (stoppedBy == null && found.error() > goal.tolerance()))) {
            double none = Double.NaN;
            status = ray.side();
            found = new Judged(ray.point(), new Measures(none, none, none, none, none), none, Standing.FACTORED, none);
        }
        return new Outcome(
                status,
                found.point(),
                found.measures(),
                goal.scales(),
                found.bound(),
                solve.iterations(),
                method,
                solve.stop.seconds(),
                solve.phases.seconds(),
                solve.memberReports(),
                solve.analyses);
    }

    private Status status(Judged found, @Nullable Status stoppedBy) {
        double error = found.standing() == Standing.ESTIMATED ? Double.POSITIVE_INFINITY : found.error();
        if (error <= goal.tolerance()) {
            return Status.OPTIMAL;
        }
        if (found.bound() < cutoff) {
            return Status.CUTOFF;
        }
        if (stoppedBy != null && !converged) {
            return stoppedBy;
        }
        return error <= NEAR_OPTIMAL
                ? Status.NEAR_OPTIMAL
                : converged ? Status.BOUND_CONVERGED : Status.NUMERICAL_FAILURE;
    }
}
