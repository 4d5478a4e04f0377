package org.chordwise.internal.solve;

import org.chordwise.internal.plan.Analyses;
import org.chordwise.internal.proof.BoundProof;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The proofs of one solve: what they share, made when it is first needed, and the step that each kind of point needs. */
public final class Prover {
    /** A repair may add this share of the gap that a point has already, or is allowed. */
    private static final double SHARE_OF_GAP = 0.02;

    private final Sdp sdp;
    private final Settings settings;
    private final Analyses analyses;
    private @Nullable BoundProof proof;
    private @Nullable Repair repair;

    Prover(Sdp sdp, Settings settings, Analyses analyses) {
        this.sdp = sdp;
        this.settings = settings;
        this.analyses = analyses;
    }

    /** The bound that any multipliers prove, within a relative gap of the tolerance of the best that they can, or NaN. */
    public static double boundOf(Sdp sdp, Settings settings, double[] z) {
        Prover prover = new Prover(sdp, settings, new Analyses());
        double resolution = settings.tolerance() * (1 + Math.abs(Doubles.dot(sdp.rhs, z)));
        try (ThreadPool pool = new ThreadPool(settings.threads(), StopSignal.unstoppable())) {
            Certificate certificate = prover.proof().search(z, prover.repair(), 0, SHARE_OF_GAP * resolution, pool);
            return certificate == null ? Double.NaN : certificate.bound();
        }
    }

    public BoundProof proof() {
        proof = proof == null ? new BoundProof(sdp, analyses, settings.memoryLimit()) : proof;
        return proof;
    }

    private Repair repair() {
        repair = repair == null ? Repair.of(sdp) : repair;
        return repair;
    }

    /** For a solve that was stopped before it had a point. */
    @Nullable
    Certificate withoutIterate(Worker worker) {
        return repair().reachesEveryVertex()
                ? proof().byDominance(new double[sdp.constraints()], repair(), worker)
                : null;
    }

    /** The point's own Y is in the cone, so Y(z) is too once the repair outweighs the dual residual. */
    @Nullable
    Certificate ofIterate(Point point, Measures measures, Worker worker) {
        Certificate plain = proof().at(point.z, repair(), 0, worker);
        if (plain != null || repair().trace <= 0) {
            return plain;
        }
        double step = 0;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            step = Math.max(
                    step, repair().stepToDominate(b, Residuals.dual(sdp.blocks.get(b), point.z, 1, point.y.get(b))));
        }
        double gap = Math.max(measures.complementarity(), settings.tolerance() * measures.gapScale());
        double resolution = SHARE_OF_GAP * Math.min(gap, measures.gapScale());
        return proof().search(point.z, repair(), 1.01 * step + resolution / 64 / repair().trace, resolution, worker);
    }
}
