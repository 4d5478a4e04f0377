package org.chordwise.firstorder;

import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.firstorder.internal.splitting.SplittingSolve;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;

/** Alternating projections on the cones and the constraints. A step costs the same however many constraints there are. */
public final class SplittingAlgorithm implements Algorithm {
    /** Most problems do not suit it, and the others show that early, so a trial gets little. It also gains less
     * from further threads than its rival does. */
    private static final double FREE_SHARE = 0.05;

    /** It is started only where its first steps take at most this share of its rival's time. */
    private static final double FIRST_SHARE = 0.1;

    /** A trial needs about so many steps to show its rate. */
    private static final double FIRST_STEPS = 30;

    /** Loading and compiling its code takes about this many seconds. */
    private static final double WARM_UP = 0.15;

    /** For the service loader. */
    public SplittingAlgorithm() {}

    @Override
    public String name() {
        return "splitting";
    }

    @Override
    public boolean serves(Method method) {
        return method == Method.SPLITTING;
    }

    /** A user who has set up a cluster means it to work, and this method has no use for one. */
    @Override
    public Role role(Settings settings) {
        return Role.TRIAL;
    }

    @Override
    public boolean handsOver() {
        return true;
    }

    @Override
    public Proposal propose(Request request) {
        if (request.settings().method() == Method.AUTO && !Niche.suitsSplitting(request.problem())) {
            throw new UnsuitableMethodException("A block is too large for the splitting method to be tried");
        }
        return new Proposal() {
            @Override
            public Estimate estimate() {
                return Estimate.of(
                        name(),
                        Double.NaN,
                        SplittingSolve.bytes(
                                request.problem(), request.settings().threads()),
                        request.settings());
            }

            @Override
            public double leastRivalSeconds() {
                return Math.max(WARM_UP, FIRST_STEPS * SplittingSolve.stepSeconds(request.problem())) / FIRST_SHARE;
            }

            @Override
            public double freeShare() {
                return FREE_SHARE;
            }

            @Override
            public Run.Reason run(Context context) {
                if (context.settings().cluster() != null && context.settings().method() != Method.AUTO) {
                    context.warn("The splitting method runs on the caller alone");
                }
                return SplittingSolve.run(context);
            }
        };
    }
}
