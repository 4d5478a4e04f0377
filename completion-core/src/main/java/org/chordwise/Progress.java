package org.chordwise;

import org.chordwise.internal.solve.Report;
import org.chordwise.spi.algorithm.Framing;

/** The state of a solve after one iteration. */
public final class Progress {
    private final Report report;
    private final double sign;
    private final double constant;

    Progress(Report report, double sign, Framing framing) {
        this.report = framing.exchanged() ? report.exchanged() : report;
        this.sign = framing.exchanged() ? -sign : sign;
        constant = framing.constant();
    }

    /** Returns the iterations so far: 0 at the starting point. */
    public int iteration() {
        return report.iteration();
    }

    /** Returns the objective of the current variables. */
    public double primalObjective() {
        return sign * report.measures().primalObjective() + constant;
    }

    /**
     * Returns the objective of the current multipliers. It is no bound while they have a dual {@linkplain #errors error}, and that
     * of a first-order method is an estimate, which stays above the tolerance. To prune, set {@link Solver.Builder#cutoff}: it
     * ends the solve only on a proved bound.
     */
    public double dualObjective() {
        return sign * report.measures().dualObjective() + constant;
    }

    /** Returns the errors of the current iterate. */
    public DimacsErrors errors() {
        return report.errors();
    }

    /** Returns the length of the primal step that led here. */
    public double primalStep() {
        return report.primalStep();
    }

    /** Returns the length of the dual step that led here. */
    public double dualStep() {
        return report.dualStep();
    }

    /** Returns seconds since the solve began. */
    public double seconds() {
        return report.seconds();
    }

    @Override
    public String toString() {
        return "Progress[iteration " + iteration() + ", primal " + primalObjective() + ", dual " + dualObjective()
                + ", largest error " + errors().largest() + "]";
    }
}
