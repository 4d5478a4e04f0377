package org.chordwise.internal.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.DimacsErrors;
import org.chordwise.Enclosure;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.internal.proof.SolveProver;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.PrecisePoint;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The best point and the best ray so far, judged on the user's problem. Every status comes from here. */
public final class Verdict implements Incumbent {
    /** How far a point's Y is known to be in the cone. */
    private enum Standing {
        /** It was factored, in floating point. */
        FACTORED,
        /** It was inside before it was rounded, and its eigenvalues have been computed since. */
        ROUNDED,
        /** It is Y(z), and a certificate proves it. */
        PROVED,
        /** Only an estimate of its smallest eigenvalue says so. */
        ESTIMATED
    }

    /** A point with its measures, and the largest of its own errors, DIMACS and relative. */
    private record Judged(Point point, Measures measures, double ownError, Standing standing) {}

    /** A repair that multiplies the errors by more than this gives only the bound, and leaves the multipliers alone. */
    private static final double SPOILT = 1.5;

    private final Sdp sdp;
    private final Settings settings;
    private final Goal goal;
    private final double cutoff;
    private final SolveProver prover;
    private final Supplier<String> currentMethod;
    private final RelativeErrors relative;
    private final Optimum optimum;
    private final BestRay ray;
    private @Nullable RoundedPoints rounded;
    private @Nullable Judged best;
    private @Nullable PreciseMeasures precise;
    private boolean awaitsProof = true;
    private double drift = Double.NaN;
    private String method = "none";

    /** Takes how much a ray's defect grows on its way to the user's units, and the name of the method that is running, to which it credits what is offered. */
    public Verdict(
            Sdp sdp,
            Settings settings,
            double cutoff,
            double growthOfRays,
            SolveProver prover,
            Supplier<String> currentMethod) {
        this.sdp = sdp;
        this.settings = settings;
        this.cutoff = cutoff;
        this.prover = prover;
        this.currentMethod = currentMethod;
        goal = new Goal(settings.tolerance(), Measures.Scales.of(sdp));
        relative = new RelativeErrors(sdp, goal.tolerance());
        optimum = new Optimum(prover, relative);
        ray = new BestRay(sdp, growthOfRays, prover, currentMethod);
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
        return best == null ? Double.POSITIVE_INFINITY : error(best);
    }

    private double error(Judged judged) {
        double error = Math.max(judged.ownError(), optimum.error(judged.measures()));
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    public Optional<Point> bestPoint() {
        return Optional.ofNullable(best).map(Judged::point);
    }

    @Override
    public boolean offer(Point candidate) {
        return offer(candidate, Standing.FACTORED);
    }

    private boolean offer(Point candidate, Standing standing) {
        Measures measures = Residuals.measure(sdp, candidate);
        Judged judged = judge(
                candidate,
                standing == Standing.ROUNDED && resolution(candidate, measures) > goal.tolerance()
                        ? rounded().withExactGap(candidate, measures)
                        : measures,
                standing);

        if (best == null || (isRefuted(judged) == isRefuted(best) ? error(judged) < error() : isRefuted(best))) {
            keep(judged);
        }
        return error() <= goal.tolerance();
    }

    /** Small errors are worth nothing in a point whose objective is known to be wrong. */
    private boolean isRefuted(Judged judged) {
        return optimum.error(judged.measures()) > NEAR_OPTIMAL;
    }

    private void keep(Judged judged) {
        best = judged;
        awaitsProof = true;
        method = currentMethod.get();
    }

    @Override
    public void replace(Certificate certificate, List<SymmetricMatrix> x) {
        optimum.lowerTo(certificate.bound());
        keep(proved(certificate, x));
    }

    @Override
    public void replaceByEstimate(double[] z, double raise, double estimate, List<SymmetricMatrix> x) {
        Point point = Point.dualFeasible(sdp, z, x).withDualRaised(sdp, raise);
        keep(judge(point, Residuals.measure(sdp, point).withDualObjective(estimate), Standing.ESTIMATED));
    }

    /** The dual objective of a proved point is its bound, which differs from cᵀz by rounding. */
    private Judged proved(Certificate certificate, List<SymmetricMatrix> x) {
        Point point = Point.dualFeasible(sdp, certificate.z(), x);
        return judge(point, Residuals.measure(sdp, point).withDualObjective(certificate.bound()), Standing.PROVED);
    }

    /** The relative errors are left out where they could change neither the status nor which point is kept. */
    private Judged judge(Point point, Measures measures, Standing standing) {
        double error = measures.errors(goal.scales()).largest();
        boolean matters = error <= NEAR_OPTIMAL
                || (best != null
                        && error < error()
                        && best.measures().errors(goal.scales()).largest() < error);
        return new Judged(point, measures, matters ? Math.max(error, relative.of(point, measures)) : error, standing);
    }

    @Override
    public boolean offerPrecise(PrecisePoint candidate) {
        PreciseMeasures measured = PreciseMeasures.of(sdp, candidate);
        double toBeat = precise != null ? precise.errors().largest() : error();
        if (measured.errors().largest() < toBeat) {
            Point rounded = candidate.rounded();
            keep(judge(rounded, Residuals.measure(sdp, rounded), Standing.ROUNDED));
            precise = measured;
        }
        return precise != null && precise.errors().largest() <= settings.preciseTolerance();
    }

    @Override
    public void offerInterior(Supplier<Point> point) {
        optimum.offerInterior(point);
    }

    @Override
    public void proveFrom(Point interior, boolean primal) {
        optimum.proveFrom(interior, primal);
    }

    @Override
    public void expectOptimum(double value, double radius) {
        optimum.expect(value, radius);
        drift = Double.NaN;
        ray.doubt();
    }

    @Override
    public Enclosure enclosure() {
        return optimum.enclosure();
    }

    @Override
    public boolean isConfirmed() {
        return optimum.isExpected() || ray.isExpected();
    }

    @Override
    public void noteDrift(double value) {
        drift = optimum.isExpected() ? Double.NaN : value;
    }

    @Override
    public boolean isProved() {
        return (ray.isProved() && ray.isExact()) || (optimum.isNarrow() && error() <= goal.tolerance());
    }

    @Override
    public boolean offerRay(Point candidate, Status side) {
        ray.offer(candidate, side);
        return ray.isDecisive();
    }

    private RoundedPoints rounded() {
        rounded = rounded == null ? new RoundedPoints(sdp) : rounded;
        return rounded;
    }

    @Override
    public boolean offerRounded(Point candidate) {
        Point point = rounded().measured(rounded().withLeastParts(candidate), false);
        if (resolution(point, Residuals.measure(sdp, point)) > goal.tolerance()) {
            double largestTerm = RelativeErrors.largestTermOfGap(sdp, point);
            offer(rounded().measured(CommonGrid.of(sdp, point, largestTerm), false), Standing.ROUNDED);
        }
        return offer(point, Standing.ROUNDED);
    }

    @Override
    public boolean offerRoundedRay(Point candidate, Status side) {
        Point point = rounded().measured(rounded().withLeastParts(candidate), true);
        return ray.offerAndProve(point, side);
    }

    @Override
    public void expectRay(Status side) {
        ray.expect(side);
    }

    @Override
    public boolean hasRay() {
        return ray.get().isPresent();
    }

    @Override
    public Optional<Run.Reason> settledBy() {
        if (ray.isDecisive()) {
            return Optional.of(Run.Reason.INFEASIBLE);
        }
        if (error() <= goal.tolerance()) {
            // A point that rests on an estimate is never called optimal, but no run could do better with it.
            boolean estimated = best != null && best.standing() == Standing.ESTIMATED;
            return Optional.of(estimated ? Run.Reason.CONVERGED : Run.Reason.OPTIMAL);
        }
        return optimum.enclosure().high() < cutoff ? Optional.of(Run.Reason.CUTOFF) : Optional.empty();
    }

    /** Proves what can be proved of the ray, and of the best point. A solve that was stopped gets only its bound. */
    public void prove(boolean stopped) {
        ray.prove(optimum.enclosure());
        boolean hasIterate = best != null;
        Judged found = best != null
                ? best
                : judge(Point.zero(sdp), Residuals.measure(sdp, Point.zero(sdp)), Standing.FACTORED);
        best = found;
        if (ray.isDecisive() || !awaitsProof) {
            return;
        }
        awaitsProof = false;
        Certificate certificate = found.standing() == Standing.PROVED || found.standing() == Standing.ESTIMATED
                ? null
                : hasIterate ? prover.ofIterate(found.point(), found.measures()) : prover.withoutIterate();
        if (certificate != null) {
            optimum.lowerTo(certificate.bound());
            // Moving z onto the equations of free variables is no small change, unless the point is optimal.
            boolean moved = prover.hasNeededEquations();
            best = found.standing() == Standing.ROUNDED || (moved && error() > goal.tolerance())
                    ? found
                    : withCertificate(found, certificate);
        }
        if (!stopped && found.ownError() <= NEAR_OPTIMAL) {
            optimum.proveAround(found.point(), found.measures());
        }
    }

    /** The repaired multipliers replace the point's, unless its status would fall. */
    private Judged withCertificate(Judged found, Certificate certificate) {
        Measures bounded = found.measures().withDualObjective(certificate.bound());
        Judged proved = Arrays.equals(certificate.z(), found.point().z)
                ? new Judged(
                        found.point(),
                        bounded,
                        Math.max(found.ownError(), bounded.errors(goal.scales()).largest()),
                        Standing.PROVED)
                : proved(certificate, found.point().x);
        boolean falls = (error(found) <= goal.tolerance() && error(proved) > goal.tolerance())
                || (error(proved) > SPOILT * error(found) && error(proved) > goal.tolerance())
                || (error(found) <= NEAR_OPTIMAL && error(proved) > NEAR_OPTIMAL);
        return falls ? found : proved;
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
        if (ray.isDecisive() || (hasRay() && stoppedBy == null && precise == null && error() > goal.tolerance())) {
            return ray.answer();
        }
        DimacsErrors errors =
                precise != null ? precise.errors() : found.measures().errors(goal.scales());
        double error = precise != null
                ? Math.max(errors.largest(), optimum.error(found.measures()))
                : found.standing() == Standing.ESTIMATED
                        ? Double.POSITIVE_INFINITY
                        : Math.max(
                                error(),
                                resolution(
                                        found.point(),
                                        found.measures())); // A drift matters only if it leads away from the answer.
        double distance = Math.abs(drift - found.measures().dualObjective());
        boolean drifts = !Double.isNaN(drift)
                && !optimum.isNarrow()
                && relative.ofObjective(distance, found.measures()) > NEAR_OPTIMAL;
        Status status = status(error, drifts, stoppedBy, last == Run.Reason.CONVERGED);
        boolean proved = optimum.isNarrow() && optimum.error(found.measures()) <= NEAR_OPTIMAL;
        return new Answer(
                status,
                found.point(),
                found.measures(),
                errors,
                optimum.enclosure(),
                proved,
                optimum.isExpected(),
                error,
                drifts ? drift : Double.NaN,
                method,
                precise);
    }

    /** What rounding can add to the gap as it is summed. A smaller gap than this may be chance. */
    private double resolution(Point point, Measures measures) {
        return 2 * Rounding.UNIT * RelativeErrors.largestTermOfGap(sdp, point) / measures.gapScale();
    }

    private Status status(double error, boolean drifts, @Nullable Status stoppedBy, boolean converged) {
        if (!drifts && error <= (settings.keepsDigits() ? settings.preciseTolerance() : goal.tolerance())) {
            return Status.OPTIMAL;
        }
        if (optimum.enclosure().high() < cutoff) {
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
