package org.chordwise.firstorder.lowrank;

import java.util.List;
import java.util.function.DoublePredicate;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.internal.formats.CheckpointFile;
import org.chordwise.internal.ipm.Phases;
import org.chordwise.internal.proof.BoundProof;
import org.chordwise.internal.solve.Solve;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.memory.Memory;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;

/** Rounds of sweeps, until the estimate of Y's smallest eigenvalue promises a gap that a factorisation then proves. */
public final class LowRankSolve {
    private static final String NAME = "low-rank";

    /** The share of the allowed gap that a repair takes at most, which leaves room for rounding. */
    private static final double LONGEST_REPAIR = 0.9;

    /** The estimate lies below the true deficit, so a proof is tried only with this factor in hand. */
    private static final double MARGIN = 1.5;

    /** So many rounds in a row without halving the gap show that rounding has the upper hand. */
    private static final int STALLED_ROUNDS = 40;

    /** Ordering a problem with more entries than this takes seconds, which a solve that was stopped does not have. */
    private static final int MOST_ENTRIES_AFTER_STOP = 1_000_000;

    private final Solve solve;
    private final Iterate iterate;
    private final Repair repair;
    private double margin = MARGIN;
    private boolean analysed;

    /** Throws {@link UnsuitableMethodException} if the constraints do not just fix or bound the diagonal. */
    public LowRankSolve(Solve solve) {
        this.solve = solve;
        DiagonalBounds bounds = new DiagonalBounds(solve.sdp);
        if (!Memory.fits(bytes(solve.sdp), solve.settings.memoryLimit())) {
            throw solve.tooLarge(bytes(solve.sdp), "");
        }
        iterate = new Iterate(bounds, solve.warmStart == null ? null : solve.warmStart.guess(), solve.settings.seed());
        repair = bounds.repair();
    }

    /** Throws {@link UnsuitableMethodException} if the constraints do not just fix or bound the diagonal. */
    public static void requireForm(Sdp sdp) {
        var unused = new DiagonalBounds(sdp);
    }

    /** Two copies of V at a usual rank, and the data. */
    public static double bytes(Sdp sdp) {
        return 2.0 * Double.BYTES * 24 * (double) sdp.order() + 80.0 * (double) sdp.entries();
    }

    /** Solves, and leaves the best point with the incumbent however that ends. */
    public void solve() {
        if (!attempt(seconds -> true)) {
            handOver();
        }
    }

    /** Returns whether the solve is settled. If it is not, and was not stopped, the incumbent is not told. */
    public boolean attempt(DoublePredicate affordable) {
        try {
            return rounds(affordable);
        } catch (StopSignal.Stopped e) {
            handOver();
            throw e;
        }
    }

    private boolean rounds(DoublePredicate affordable) {
        double seconds = 0;
        double bestGap = Double.POSITIVE_INFINITY;
        for (int stalled = 0; stalled < STALLED_ROUNDS && solve.hasIterationsLeft(); stalled++) {
            double wanted = Math.max(0, longestStep()) / margin;
            List<Factor> open = iterate.factors.stream()
                    .filter(factor -> factor.deficit + factor.gap / factor.component.order() > 0.99 * wanted)
                    .toList();
            seconds += open.stream().mapToDouble(Factor::roundSeconds).sum();
            if (!affordable.test(seconds)) {
                return false;
            }
            open.forEach(factor -> factor.round(wanted, solve));
            double gap = iterate.dualObjective() + repair.trace * iterate.deficit() - iterate.primalObjective();
            solve.report(new Measures(iterate.primalObjective(), iterate.primalObjective() + gap, 0, 0, gap), 1, 1);
            if (margin * iterate.deficit() <= longestStep() && finishes()) {
                return true;
            }
            solve.checkpoint(false, this::checkpoint);
            if (gap < bestGap / 2) {
                bestGap = gap;
                stalled = 0;
            }
        }
        return false;
    }

    /** The longest repair that would end the solve: within the tolerance, or below the cutoff. */
    private double longestStep() {
        double primal = iterate.primalObjective();
        double optimal = primal + solve.settings.tolerance() * (1 + 2 * Math.abs(primal));
        return LONGEST_REPAIR
                * (Math.max(optimal, solve.incumbent.cutoff()) - iterate.dualObjective())
                / Math.max(1, repair.trace);
    }

    private boolean finishes() {
        solve.phases.enter(Phases.Phase.PROOF);
        BoundProof proof = solve.prover.proof();
        analysed = true;
        if (!proof.fits()) {
            return estimateSuffices();
        }
        double step = Math.min(longestStep(), Math.max(4 * iterate.deficit(), shortestStep()));
        Certificate certificate = proof.at(iterate.multipliers(), repair, step, solve.worker);
        if (certificate == null && step < longestStep() / 2) {
            certificate = proof.at(iterate.multipliers(), repair, longestStep(), solve.worker);
        }
        if (certificate == null) {
            margin *= 1.5;
            iterate.factors.forEach(Factor::addProbes);
            return false;
        }
        solve.phases.enter(Phases.Phase.ERRORS);
        solve.incumbent.replace(certificate, iterate.primal(), NAME);
        return solve.incumbent.settled();
    }

    /** A step that is far inside the tolerance, and still far above rounding. */
    private double shortestStep() {
        return 0.2
                * solve.settings.tolerance()
                * (1 + 2 * Math.abs(iterate.primalObjective()))
                / Math.max(1, repair.trace);
    }

    /** Without a factor nothing can be cut off, so only the tolerance ends the solve. */
    private boolean estimateSuffices() {
        if (margin * iterate.deficit() > 5 * shortestStep()) {
            margin *= 2;
            return false;
        }
        offerEstimate(MARGIN * iterate.deficit());
        solve.incumbent.markConverged();
        return true;
    }

    private void offerEstimate(double step) {
        double[] z = repair.applied(iterate.multipliers(), step);
        solve.incumbent.replaceByEstimate(
                z, 0, Doubles.dot(solve.sdp.rhs, z) + solve.sdp.constant, iterate.primal(), NAME);
    }

    /** Proves the best bound that V gives as it stands. */
    private void handOver() {
        solve.stop.disarm();
        iterate.factors.forEach(factor -> factor.survey(0, solve));
        solve.checkpoint(true, this::checkpoint);
        solve.phases.enter(Phases.Phase.PROOF);
        double[] z = iterate.multipliers();
        double guess = Math.max(MARGIN * iterate.deficit(), shortestStep());
        BoundProof proof = solve.prover.proof();
        Certificate certificate = (analysed || solve.sdp.entries() <= MOST_ENTRIES_AFTER_STOP) && proof.fits()
                ? proof.search(z, repair, guess, guess * repair.trace, solve.worker)
                : null;
        if (certificate == null) {
            offerEstimate(guess);
        } else {
            solve.incumbent.replace(certificate, iterate.primal(), NAME);
        }
    }

    private List<CheckpointFile.Section> checkpoint() {
        return List.of(new CheckpointFile.Section(
                solve.sdp, Point.dualFeasible(solve.sdp, iterate.multipliers(), iterate.primal())));
    }
}
