package org.chordwise.internal.blocks;

import java.util.function.BooleanSupplier;
import org.chordwise.Plan;
import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.DiagonalRepair;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.supernodal.Supernodes;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Cone;
import org.jspecify.annotations.Nullable;

/**
 * One block of the iterate, in some storage. The kinds differ in how they factor, multiply and step; the rest is common.
 * Z is Y⁻¹, D is the dual residual Fᵀz − F0 − Y, and sym(G) is (G + Gᵀ)/2.
 */
public abstract sealed class Block permits CompletionBlock, DenseBlock, ScalarBlock, SecondOrderBlock {
    /** A kept D adds at most a quarter to the memory that an entry of the data takes anyway. */
    private static final int MOST_RESIDUAL_PER_ENTRY = 4;

    public final ConstraintTable table;
    public final Layout layout;
    public final Vector x;
    public final Vector y;
    public final Vector dx;
    public final Vector dy;

    /** Z = Y⁻¹ on the pattern. */
    public final Vector inverse;

    /** T, where the full step would take X if Y stayed: σμZ less the corrector. */
    final Vector target;

    /** D at the iterate that was last measured. It is kept where the data are about as large, and slower to sum than to copy. */
    private final @Nullable Vector residual;

    private boolean knowsResidual;

    Block(ConstraintTable table, Layout layout, Arena arena) {
        this.table = table;
        this.layout = layout;
        x = arena.zeros(layout.size());
        y = arena.zeros(layout.size());
        dx = arena.vector(layout.size());
        dy = arena.vector(layout.size());
        inverse = arena.vector(layout.size());
        target = arena.vector(layout.size());
        residual = layout.size() / MOST_RESIDUAL_PER_ENTRY <= table.entries() ? arena.vector(layout.size()) : null;
    }

    /** Takes a kind other than conversion, with a layout of that kind. A completion block may be expanded, see {@link RowCosts}. */
    public static Block of(
            Plan.Kind kind, Layout layout, boolean expanded, ConstraintTable table, Arena arena, int threads) {
        return switch (kind) {
            case DIAGONAL ->
                table.cone == Cone.FREE ? new FreeBlock(table, layout, arena) : new DiagonalBlock(table, layout, arena);
            case SECOND_ORDER -> new SecondOrderBlock(table, layout, arena);
            case DENSE -> new DenseBlock(table, (SupernodalLayout) layout, arena);
            case COMPLETION ->
                new CompletionBlock(table, new Supernodes((SupernodalLayout) layout, threads), expanded, arena);
            case CONVERSION -> throw new IllegalStateException("A converted block is replaced by its cliques");
        };
    }

    /** Returns F0 • X, D • D, X • Y and X • D, with z by Schur rows. Once it is used, it must come before the directions of each iterate. */
    public final double[] measure(double[] z) {
        knowsResidual = false;
        Vector d = setDualResidual(z);
        if (residual != null) {
            residual.copyFrom(d);
            knowsResidual = true;
        }
        return new double[] {table.cost(x), layout.dot(d, d), layout.dot(x, y), layout.dot(x, d)};
    }

    /** Returns sym(X D Z), which stands until the next direction begins. */
    public final Vector dualResidualProduct(double[] z, Worker worker) {
        multiply(setDualResidual(z), worker);
        return dy;
    }

    /** D is where dY starts, so that is also where it is kept between directions. */
    private Vector setDualResidual(double[] z) {
        if (knowsResidual && residual != null) {
            dy.copyFrom(residual);
        } else {
            dy.clear();
            table.addCombination(z, 1, dy);
            dy.addScaled(-1, y);
        }
        return dy;
    }

    /** Sets T = 0, as the predictor has it. */
    public final void clearTarget() {
        target.clear();
    }

    /** Whether X and Y are held back from the boundary of a cone. Otherwise nothing draws X towards 0. */
    public final boolean hasBarrier() {
        return table.cone.degree(layout.order()) > 0;
    }

    /** (Fᵀz − F0) • T, after {@link #plainCorrectorRhs}. It overwrites dY. */
    public final double slackTimesTarget(double[] z) {
        return layout.dot(y, target) + layout.dot(setDualResidual(z), target);
    }

    /** Tells the block of μ, before {@link #invert}. */
    public void setMeanGap(double mu) {}

    /** What steps of these lengths would add to X • Y. */
    public double gapChange(double primalStep, double dualStep) {
        return primalStep * layout.dot(dx, y)
                + dualStep * layout.dot(x, dy)
                + primalStep * dualStep * layout.dot(dx, dy);
    }

    /** Starts dY as a share of D. {@link #direct} and {@link #endDirection} follow. */
    public final void beginDirection(double[] z, double share) {
        if (share == 0) {
            dy.clear();
        } else {
            setDualResidual(z);
        }
        if (share != 0 && share != 1) {
            dy.scale(share);
        }
    }

    /** Completes dX = T − sym(X dY Z) − γX, and returns it. */
    public final Vector endDirection(double gamma) {
        dx.scale(-1);
        dx.addScaled(1, target);
        if (hasBarrier()) {
            dx.addScaled(-gamma, x);
        }
        return dx;
    }

    /** Room for the product sym(X (Fᵀδ) Z) of a change δ of dz. It borrows T, which an ended direction no longer needs. */
    public final Vector correction() {
        return target;
    }

    /** Moves dY by a change δ of dz, and dX by the {@link #correction} that goes with it. */
    public final void applyCorrection(double[] delta) {
        table.addCombination(delta, 0, dy);
        dx.addScaled(-1, correction());
    }

    /** Moves X or Y into its cone, if it is not there, and leaves it factored. Takes the factorisation of that side. */
    public void moveInside(Vector values, BooleanSupplier factors) {
        DiagonalRepair.raise(layout, values, factors);
    }

    /** Factors X, or returns false if it is outside the cone. */
    public abstract boolean factorPrimal(Worker worker);

    /** Factors Y, or returns false if it is outside the cone. */
    public abstract boolean factorDual(Worker worker);

    /** Forms Z from the factor of Y. */
    public abstract void invert(Worker worker);

    /** Overwrites S with the symmetric part of X S Z, on the pattern. */
    public abstract void multiply(Vector s, Worker worker);

    /** Sets s = sym(X (Fᵀv) Z), with v by Schur rows. */
    public final Vector productOf(double[] v, Vector s, Worker worker) {
        s.clear();
        multiplyWith(v, s, worker);
        return s;
    }

    /** Overwrites S with sym(X (S + Fᵀv) Z). */
    public void multiplyWith(double[] v, Vector s, Worker worker) {
        table.addCombination(v, 0, s);
        multiply(s, worker);
    }

    /** Sets the corrector K, the derivative of X dY Z along dX. X + primalStep · dX is in the cone. */
    public abstract void secondOrder(double primalStep, boolean ofPredictor, Vector corrector, Worker worker);

    /**
     * Sets the target T = centre · Z − K in the form that {@link #direct} takes next, and may overwrite dX. Returns a
     * matrix that is T wherever a constraint has an entry, from which the corrector's right-hand side is read.
     */
    public Vector correctorRhs(double centre, double primalStep, Worker worker) {
        return plainCorrectorRhs(centre, primalStep, true, 1, worker);
    }

    /** Sets T = centre · Z − weight · K as it is, and returns it. */
    public final Vector plainCorrectorRhs(
            double centre, double primalStep, boolean ofPredictor, double weight, Worker worker) {
        secondOrder(primalStep, ofPredictor, target, worker);
        target.scale(-weight);
        target.addScaled(centre, inverse);
        return target;
    }

    /** Adds Fᵀdz to dY, and leaves target − dX = T − sym(X dY Z). */
    public void direct(double[] dz, Worker worker) {
        dx.copyFrom(dy);
        multiplyWith(dz, dx, worker);
        table.addCombination(dz, 0, dy);
    }

    /** The longest step along dX, up to the cap. */
    public abstract double primalStep(double cap, Worker worker);

    /** The longest step along dY, up to the cap. */
    public abstract double dualStep(double cap, Worker worker);

    public abstract SchurShare schurShare();

    /** Wraps a copy of this block's X. */
    public abstract SymmetricMatrix primalMatrix(double[] values);
}
