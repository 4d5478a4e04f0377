package org.chordwise.firstorder;

import java.util.function.Function;
import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.firstorder.internal.lagrangian.LagrangianSolve;
import org.chordwise.firstorder.internal.lowrank.DiagonalBounds;
import org.chordwise.firstorder.internal.lowrank.LowRankSolve;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.Sdp;

/** A thin factor of X: by sweeps where the constraints only fix or bound its diagonal, and otherwise by Newton steps. */
public final class LowRankAlgorithm implements Algorithm {
    /** Loading and compiling the code for Newton steps takes about a fifth of so many seconds. */
    private static final double LEAST_RIVAL_SECONDS = 1;

    /** With general constraints the method mostly needs thousands of steps, so it is tried only against so slow a rival. */
    private static final double SLOW_RIVAL_SECONDS = 60;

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

    /** A user who has set up a cluster means it to work, and this method has no use for one. */
    @Override
    public Role role(Settings settings) {
        return Role.TRIAL;
    }

    @Override
    public Proposal propose(Request request) {
        request.refuseSecondOrderCones(name());
        Sdp sdp = request.problem();
        try {
            DiagonalBounds bounds = new DiagonalBounds(sdp);
            return proposal(request, LowRankSolve.bytes(sdp), 0, context -> new LowRankSolve(context, bounds).run());
        } catch (UnsuitableMethodException notBySweeps) {
            boolean framed = Niche.isMostlyFramed(sdp);
            if (request.settings().method() == Method.AUTO && !framed && Niche.suitsSplitting(sdp)) {
                throw notBySweeps;
            }
            return proposal(
                    request,
                    LagrangianSolve.bytes(sdp),
                    framed ? LEAST_RIVAL_SECONDS : SLOW_RIVAL_SECONDS,
                    context -> LagrangianSolve.run(context));
        }
    }

    private Proposal proposal(
            Request request, double bytes, double leastRivalSeconds, Function<Context, Run.Reason> run) {
        return new Proposal() {
            @Override
            public Estimate estimate() {
                return Estimate.of(name(), Double.NaN, bytes, request.settings());
            }

            @Override
            public double leastRivalSeconds() {
                return leastRivalSeconds;
            }

            @Override
            public Run.Reason run(Context context) {
                if (context.settings().cluster() != null && context.settings().method() != Method.AUTO) {
                    context.warn("The low-rank method runs on the caller alone");
                }
                return run.apply(context);
            }
        };
    }
}
