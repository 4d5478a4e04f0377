package org.chordwise.internal.verdict;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.internal.proof.SolveProver;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The best point and the best ray so far, judged on the user's problem. Every status comes from here. */
public final class Verdict implements Incumbent {
    /**
     * What is returned to the user.
     *
     * @param bound the proved bound, or NaN
     * @param method the name of the run that found the point
     */
    public record Answer(
            Status status, Point point, Measures measures, Measures.Scales scales, double bound, String method) {}

    /** How far a point's Y is known to be in the cone. */
    private enum Standing {
        /** It was factored, in floating point. */
        FACTORED,
        /** It is Y(z), and a certificate proves it. */
        PROVED,
        /** Only an estimate of its smallest eigenvalue says so. */
        ESTIMATED
    }

    /** A point with its measures, its largest error, and the bound that was proved with it, or NaN. */
    private record Judged(Point point, Measures measures, double error, Standing standing, double bound) {}

    private final Sdp sdp;
    private final Goal goal;
    private final double cutoff;
    private final Supplier<String> currentMethod;
    private @Nullable Judged best;
    private String method = "none";

    private @Nullable Rays rays;
    private Rays.@Nullable Ray ray;

    /** Takes the name of the method that is running, to which it credits what is offered. */
    public Verdict(Sdp sdp, double tolerance, double cutoff, Supplier<String> currentMethod) {
        this.currentMethod = currentMethod;
        this.sdp = sdp;
        this.cutoff = cutoff;
        goal = new Goal(tolerance, Measures.Scales.of(sdp));
    }

    @Override
    public Goal goal() {
        return goal;
    }

    @Override
    public double cutoff() {
        return cutoff;
    }

    @Override
    public double error() {
        return best == null ? Double.POSITIVE_INFINITY : best.error();
    }

    public Optional<Point> bestPoint() {
        return Optional.ofNullable(best).map(Judged::point);
    }

    @Override
    public boolean offer(Point candidate) {
        Judged judged = judge(candidate, Standing.FACTORED, Double.NaN);
        if (best == null || judged.error() < best.error()) {
            best = judged;
            method = currentMethod.get();
        }
        return error() <= goal.tolerance();
    }

    @Override
    public void replace(Certificate certificate, List<SymmetricMatrix> x) {
        best = judge(Point.dualFeasible(sdp, certificate.z(), x), Standing.PROVED, certificate.bound());
        method = currentMethod.get();
    }

    @Override
    public void replaceByEstimate(double[] z, double raise, double estimate, List<SymmetricMatrix> x) {
        Point point = Point.dualFeasible(sdp, z, x).withDualRaised(sdp, raise);
        best = judged(point, Residuals.measure(sdp, point).withDualObjective(estimate), Standing.ESTIMATED, Double.NaN);
        method = currentMethod.get();
    }

    /** The dual objective of a proved point is its bound, which differs from cᵀz by rounding. */
    private Judged judge(Point point, Standing standing, double bound) {
        Measures measured = Residuals.measure(sdp, point);
        return judged(
                point, standing == Standing.PROVED ? measured.withDualObjective(bound) : measured, standing, bound);
    }

    private Judged judged(Point point, Measures measures, Standing standing, double bound) {
        double error = measures.errors(goal.scales()).largest();
        return new Judged(point, measures, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error, standing, bound);
    }

    @Override
    public boolean offerRay(Point candidate, Status side) {
        rays = rays == null ? new Rays(sdp) : rays;
        Rays.Ray examined = rays.examine(candidate, side);
        if (examined.isSufficient() && (ray == null || examined.defect() < ray.defect())) {
            ray = examined;
            method = currentMethod.get();
        }
        return decisiveRay();
    }

    private boolean decisiveRay() {
        return ray != null && ray.isDecisive();
    }

    @Override
    public boolean hasRay() {
        return ray != null;
    }

    @Override
    public Optional<Run.Reason> settledBy() {
        if (decisiveRay()) {
            return Optional.of(Run.Reason.INFEASIBLE);
        }
        if (error() <= goal.tolerance()) {
            // A point that rests on an estimate is never called optimal, but no run could do better with it.
            boolean estimated = best != null && best.standing() == Standing.ESTIMATED;
            return Optional.of(estimated ? Run.Reason.CONVERGED : Run.Reason.OPTIMAL);
        }
        return best != null && best.bound() < cutoff ? Optional.of(Run.Reason.CUTOFF) : Optional.empty();
    }

    /** Proves the bound of the best point, if it can be. The repaired multipliers replace it unless its status would fall. */
    public void prove(SolveProver prover) {
        Judged found = best != null ? best : judge(Point.zero(sdp), Standing.FACTORED, Double.NaN);
        boolean wanted = found.standing() == Standing.FACTORED && !decisiveRay();
        Certificate certificate = !wanted
                ? null
                : best == null ? prover.withoutIterate() : prover.ofIterate(found.point(), found.measures());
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

    /** After {@link #prove}. Takes why the last run ended. */
    public Answer answer(Run.Reason last) {
        Judged found = Objects.requireNonNull(best);
        Status stoppedBy = switch (last) {
            case TIME_LIMIT -> Status.TIME_LIMIT;
            case ITERATION_LIMIT -> Status.ITERATION_LIMIT;
            case CANCELLED -> Status.CANCELLED;
            default -> null;
        };
        Status status = status(found, stoppedBy, last == Run.Reason.CONVERGED);
        if (ray != null && (decisiveRay() || (stoppedBy == null && found.error() > goal.tolerance()))) {
            double none = Double.NaN;
            status = ray.side();
            found = new Judged(ray.point(), new Measures(none, none, none, none, none), none, Standing.FACTORED, none);
        }
        return new Answer(status, found.point(), found.measures(), goal.scales(), found.bound(), method);
    }

    private Status status(Judged found, @Nullable Status stoppedBy, boolean converged) {
        double error = found.standing() == Standing.ESTIMATED ? Double.POSITIVE_INFINITY : found.error();
        if (error <= goal.tolerance()) {
            return Status.OPTIMAL;
        }
        if (found.bound() < cutoff) {
            return Status.CUTOFF;
        }
        if (stoppedBy != null) {
            return stoppedBy;
        }
        return error <= NEAR_OPTIMAL
                ? Status.NEAR_OPTIMAL
                : converged ? Status.BOUND_CONVERGED : Status.NUMERICAL_FAILURE;
    }
}
