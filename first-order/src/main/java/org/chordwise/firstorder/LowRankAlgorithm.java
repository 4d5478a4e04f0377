package org.chordwise.firstorder;

import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.firstorder.internal.lowrank.DiagonalBounds;
import org.chordwise.firstorder.internal.lowrank.LowRankSolve;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;

/** Sweeps over a thin factor of X, for constraints that only fix or bound its diagonal. */
public final class LowRankAlgorithm implements Algorithm {
    /** For the service loader. */
    public LowRankAlgorithm() {}

    @Override
    public String name() {
        return "low-rank";
    }

    @Override
    public boolean serves(Method method) {
        return method == Method.LOW_RANK;
    }

    /** A user who has set up a cluster means it to work, and sweeps have no use for one. */
    @Override
    public Role role(Settings settings) {
        return settings.cluster() == null ? Role.TRIAL : Role.ON_REQUEST;
    }

    @Override
    public Proposal propose(Request request) {
        DiagonalBounds bounds = new DiagonalBounds(request.problem());
        return new Proposal() {
            @Override
            public Estimate estimate() {
                return Estimate.of(name(), Double.NaN, LowRankSolve.bytes(request.problem()), request.settings());
            }

            @Override
            public Run.Reason run(Context context) {
                if (context.settings().cluster() != null) {
                    context.warn("The low-rank method runs on the caller alone");
                }
                return new LowRankSolve(context, bounds).run();
            }
        };
    }
}
