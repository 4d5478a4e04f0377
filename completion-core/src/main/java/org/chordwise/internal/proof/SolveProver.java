package org.chordwise.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.DimacsErrors;
import org.chordwise.Status;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.presolve.OppositeColumns;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.algorithm.Prover;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Digits;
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

    /** An iterate is worth a proof as it stands if its residual is at most this share of its gap, or the problem has so few entries. */
    private static final double FEASIBLE_ENOUGH = 1e-3;

    private static final int FEW_ENTRIES = 2000;

    private final Sdp sdp;
    private final double tolerance;
    private final Analyses analyses;
    private final MemoryAccount memory;
    private final Worker worker;
    private final StopSignal stop;
    private @Nullable BoundProof proof;
    private @Nullable Repair repair;
    private @Nullable PrimalProof primal;
    private @Nullable SolveProver withEquations;
    private boolean lookedForEquations;
    private boolean enclosesEquations;
    private Allowance allowance;

    public SolveProver(
            Sdp sdp, double tolerance, Analyses analyses, MemoryAccount memory, Worker worker, StopSignal stop) {
        this.stop = stop;
        this.sdp = sdp;
        this.tolerance = tolerance;
        this.analyses = analyses;
        this.memory = memory;
        this.worker = worker;
        allowance = new Allowance(memory);
    }

    /** Hears of the predicted seconds of a stage, or NaN. */
    public void allowFor(double seconds) {
        allowance.allowFor(seconds);
    }

    /** Hears that the problem is the dual of the user's, whose bound then comes from X. */
    public void boundComesFromPrimal() {
        allowance.raiseForBound();
    }

    private SolveProver of(Sdp other) {
        SolveProver prover = new SolveProver(other, tolerance, analyses, memory, worker, stop);
        prover.allowance = allowance;
        return prover;
    }

    private BoundProof proof() {
        proof = proof == null
                ? new BoundProof(
                        sdp, analyses, memory, enclosesEquations ? new FreeEquations(sdp, allowance) : null, stop)
                : proof;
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
    public boolean isAnalysed() {
        return proof != null && proof.isAnalysed();
    }

    /** The predicted seconds of one proof on one core, once {@link #fits} has been asked. */
    public double seconds() {
        return proof().seconds();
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
        double resolution = SHARE_OF_GAP * (tolerance * (1 + Math.abs(Doubles.dot(sdp.rhs, z))));
        Certificate certificate = mayBeRepaired(z) ? search(z, repair(), 0, resolution) : null;
        return certificate != null ? certificate : ofEquations(z, resolution);
    }

    private boolean mayBeRepaired(double[] z) {
        return proof().hasTime() && !proof().isBeyondRepair(z, repair());
    }

    /** For a problem with free variables, declared or written as differences. */
    private @Nullable Certificate ofEquations(double[] z, double resolution) {
        if (!lookedForEquations && proof().hasTime()) {
            Sdp explicit = Presolved.ofDifferences(sdp).reduced();
            lookedForEquations = true;
            if (explicit.has(Cone.FREE)) {
                withEquations = of(explicit);
                withEquations.enclosesEquations = true;
            }
        }
        return withEquations == null ? null : withEquations.search(z, withEquations.repair(), 0, resolution);
    }

    /** For a solve that was stopped before it had a point. */
    public @Nullable Certificate withoutIterate() {
        return proof().hasTime() && repair().reachesEveryVertex()
                ? proof().byDominance(new double[sdp.constraints()], repair(), worker)
                : null;
    }

    /** The point's own Y is in the cone, so Y(z) is too once the repair outweighs the dual residual. */
    @Override
    public @Nullable Certificate ofIterate(Point point, Measures measures) {
        double gap = Math.max(measures.complementarity(), tolerance * measures.gapScale());
        double resolution = SHARE_OF_GAP * Math.min(gap, measures.gapScale());
        Certificate certificate = ofResidual(point, resolution);
        return certificate != null ? certificate : ofEquations(point.z, resolution);
    }

    private @Nullable Certificate ofResidual(Point point, double resolution) {
        if (!mayBeRepaired(point.z)) {
            return null;
        }
        Certificate plain = at(point.z, repair(), 0);
        if (plain != null || repair().trace <= 0 || !proof().hasTime()) {
            return plain;
        }
        double step = 0;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            step = Math.max(
                    step, repair().stepToDominate(b, Residuals.dual(sdp.blocks.get(b), point.z, 1, point.y.get(b))));
        }
        return search(point.z, repair(), 1.01 * step + resolution / 64 / repair().trace, resolution);
    }

    private PrimalProof primal() {
        primal = primal == null ? new PrimalProof(sdp, new FlatProblem(sdp), allowance, worker) : primal;
        return primal;
    }

    /** A proved lower bound on the optimum from an X that is thought to be strictly feasible, or −∞. */
    public double lowerBound(List<SymmetricMatrix> x) {
        return PrimalProof.mayBeInterior(sdp, x) ? primal().ofInterior(withPartsRaised(x)) : Double.NEGATIVE_INFINITY;
    }

    /** One of the two parts of a free variable is mostly 0. Raising both changes nothing, and puts them inside their cone. */
    private List<SymmetricMatrix> withPartsRaised(List<SymmetricMatrix> x) {
        List<SymmetricMatrix> raised = new ArrayList<>(x);
        for (int b = 0; b < x.size(); b++) {
            if (sdp.blocks.get(b).cone == Cone.NONNEGATIVE) {
                int[] twin = OppositeColumns.pair(sdp.blocks.get(b));
                SymmetricMatrix own = x.get(b);
                raised.set(
                        b,
                        DiagonalMatrix.of(
                                twin.length,
                                v -> own.get(v, v)
                                        + (twin[v] < 0 ? 0 : 1 + Math.max(own.get(v, v), own.get(twin[v], twin[v])))));
            }
        }
        return raised;
    }

    /** The same from a solution: as it stands, or mixed with a diagonal matrix that is feasible. */
    public double lowerBound(Point point, Measures measures) {
        DimacsErrors errors = measures.errors(Measures.Scales.of(sdp));
        boolean promising =
                errors.primalResidual() <= FEASIBLE_ENOUGH * errors.complementarity() || sdp.entries() <= FEW_ENTRIES;
        double alone = promising ? lowerBound(point.x) : Double.NEGATIVE_INFINITY;
        if (Double.isFinite(alone) || !repair().boundsDiagonal()) {
            return alone;
        }
        List<SymmetricMatrix> centre = repair().centre(sdp);
        double[] miss = Residuals.constraints(sdp, new Point(point.z, centre, point.y));
        Doubles.addScaled(miss, -1, sdp.rhs);
        if (Doubles.norm(miss) <= FEASIBLE_ENOUGH * Doubles.norm(sdp.rhs)) {
            return primal().ofMixture(point.x, centre);
        }
        NullVector balanced = NullVector.of(sdp, centre.get(0), allowance);
        return balanced == null ? alone : balanced.lowerBound(point.x.get(0), centre.get(0), allowance, worker);
    }

    /** Whether an exact ray is proved to lie near this one. Without c or F0, the optimum is 0 unless there is a ray. */
    public boolean provesRay(Point ray, Status side) {
        if (side == Status.DUAL_INFEASIBLE) {
            return of(new Sdp(sdp.blocks, new double[sdp.constraints()], 0)).lowerBound(ray.x) > 0;
        }
        Sdp homogeneous = new Sdp(
                sdp.blocks.stream().map(block -> block.withObjectiveTimes(0)).toList(), sdp.rhs, 0);
        if (!Digits.keepEquality(sdp)) {
            return false;
        }
        Certificate certificate = of(homogeneous).ofMultipliers(ray.z);
        return certificate != null && certificate.bound() < 0;
    }
}
