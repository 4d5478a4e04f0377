package org.chordwise.internal.proof;

import org.chordwise.chordal.Analyses;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Prover;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The proofs of one solve: what they share, made when it is first needed, and the step that each kind of point needs. */
public final class SolveProver implements Prover {
    /** A repair may add this share of the gap that a point has already, or is allowed. */
    private static final double SHARE_OF_GAP = 0.02;

    private final Sdp sdp;
    private final double tolerance;
    private final Analyses analyses;
    private final MemoryAccount memory;
    private final Worker worker;
    private @Nullable BoundProof proof;
    private @Nullable Repair repair;

    public SolveProver(Sdp sdp, double tolerance, Analyses analyses, MemoryAccount memory, Worker worker) {
        this.sdp = sdp;
        this.tolerance = tolerance;
        this.analyses = analyses;
        this.memory = memory;
        this.worker = worker;
    }

    private BoundProof proof() {
        proof = proof == null ? new BoundProof(sdp, analyses, memory) : proof;
        return proof;
    }

    private Repair repair() {
        repair = repair == null ? Repair.of(sdp) : repair;
        return repair;
    }

    @Override
    public void suggest(Repair other) {
        repair = other;
    }

    @Override
    public boolean fits() {
        return proof().fits();
    }

    @Override
    public @Nullable Certificate at(double[] z, Repair along, double step) {
        return proof().at(z, along, step, worker);
    }

    @Override
    public @Nullable Certificate search(double[] z, Repair along, double guess, double resolution) {
        return proof().search(z, along, guess, resolution, worker);
    }

    /** For multipliers from any source. The bound is within a relative gap of the tolerance of the best that they give. */
    public @Nullable Certificate ofMultipliers(double[] z) {
        return search(z, repair(), 0, SHARE_OF_GAP * (tolerance * (1 + Math.abs(Doubles.dot(sdp.rhs, z)))));
    }

    /** For a solve that was stopped before it had a point. */
    public @Nullable Certificate withoutIterate() {
        return repair().reachesEveryVertex()
                ? proof().byDominance(new double[sdp.constraints()], repair(), worker)
                : null;
    }

    /** The point's own Y is in the cone, so Y(z) is too once the repair outweighs the dual residual. */
    @Override
    public @Nullable Certificate ofIterate(Point point, Measures measures) {
        Certificate plain = at(point.z, repair(), 0);
        if (plain != null || repair().trace <= 0) {
            return plain;
        }
        double step = 0;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            step = Math.max(
                    step, repair().stepToDominate(b, Residuals.dual(sdp.blocks.get(b), point.z, 1, point.y.get(b))));
        }
        double gap = Math.max(measures.complementarity(), tolerance * measures.gapScale());
        double resolution = SHARE_OF_GAP * Math.min(gap, measures.gapScale());
        return search(point.z, repair(), 1.01 * step + resolution / 64 / repair().trace, resolution);
    }
}
