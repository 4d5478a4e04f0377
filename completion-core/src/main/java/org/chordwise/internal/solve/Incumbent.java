package org.chordwise.internal.solve;

import java.util.List;
import java.util.Objects;
import org.chordwise.MemberReport;
import org.chordwise.Status;
import org.chordwise.internal.ipm.Goal;
import org.chordwise.internal.model.Measures;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.Residuals;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.util.Phases;
import org.jspecify.annotations.Nullable;

/** The best point and the best ray so far, judged on the user's problem. Every status comes from here. */
public final class Incumbent {
    static final double NEAR_OPTIMAL = 1e-4;

    /** A ray this exact ends the solve at once. */
    private static final double DECISIVE_RAY = 1e-13;

    /** A ray this exact is reported when no solution turns up. */
    private static final double SUFFICIENT_RAY = 1e-9;

    private final Sdp sdp;
    private final Goal goal;
    private @Nullable Point point;
    private @Nullable Measures measures;
    private double error = Double.POSITIVE_INFINITY;
    private String method = "none";
    private @Nullable Rays rays;
    private Rays.@Nullable Ray ray;

    Incumbent(Sdp sdp, double tolerance) {
        this.sdp = sdp;
        goal = new Goal(tolerance, Measures.Scales.of(sdp));
    }

    public Goal goal() {
        return goal;
    }

    /** The largest error of the best point. */
    public double error() {
        return error;
    }

    /** Keeps the point if it is the best so far. Returns whether there is now an optimal one. */
    public boolean offer(Point candidate, String foundBy) {
        Measures measured = Residuals.measure(sdp, candidate);
        double candidateError = measured.errors(goal.scales()).largest();
        if (point == null || candidateError < error) {
            point = candidate;
            measures = measured;
            error = Double.isNaN(candidateError) ? Double.POSITIVE_INFINITY : candidateError;
            method = foundBy;
        }
        return error <= goal.tolerance();
    }

    /** Keeps the ray if it is the best so far. Returns whether there is now a decisive one. */
    boolean offerRay(Point candidate, Status side) {
        rays = rays == null ? new Rays(sdp) : rays;
        Rays.Ray examined = rays.examine(candidate, side);
        if (examined.defect() <= SUFFICIENT_RAY && (ray == null || examined.defect() < ray.defect())) {
            ray = examined;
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
        return error <= goal.tolerance() || decisiveRay();
    }

    /** Takes the limit that stopped the solve, if one did. */
    Outcome outcome(
            @Nullable Status stoppedBy, int iterations, double seconds, Phases phases, List<MemberReport> members) {
        if (point == null) {
            offer(Point.zero(sdp), method);
        }
        if (ray != null && (decisiveRay() || (stoppedBy == null && error > goal.tolerance()))) {
            Measures none = new Measures(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            return new Outcome(
                    ray.side(),
                    ray.point(),
                    none,
                    goal.scales(),
                    iterations,
                    method,
                    seconds,
                    phases.seconds(),
                    members);
        }
        Status stalled = error <= NEAR_OPTIMAL ? Status.NEAR_OPTIMAL : Status.NUMERICAL_FAILURE;
        Status status = error <= goal.tolerance() ? Status.OPTIMAL : Objects.requireNonNullElse(stoppedBy, stalled);
        return new Outcome(
                status,
                Objects.requireNonNull(point),
                Objects.requireNonNull(measures),
                goal.scales(),
                iterations,
                method,
                seconds,
                phases.seconds(),
                members);
    }
}
