package org.chordwise.internal.blocks;

import org.chordwise.Plan;
import org.chordwise.internal.plan.BlockPlan;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.supernodal.Supernodes;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** One block of the iterate. The kinds differ in how they factor, multiply and step; the rest is common. */
public abstract sealed class Block permits CompletionBlock, DenseBlock, DiagonalBlock {
    public final ConstraintTable table;
    public final Layout layout;
    public final Vector x;
    public final Vector y;
    public final Vector dx;
    public final Vector dy;

    /** Z = Y⁻¹ on the pattern. */
    public final Vector inverse;

    /** Where the full step would take X if Y stayed: σμZ less the corrector. */
    public final Vector target;

    Block(ConstraintTable table, Layout layout, Arena arena) {
        this.table = table;
        this.layout = layout;
        x = arena.zeros(layout.size());
        y = arena.zeros(layout.size());
        dx = arena.vector(layout.size());
        dy = arena.vector(layout.size());
        inverse = arena.vector(layout.size());
        target = arena.vector(layout.size());
    }

    public static Block of(BlockPlan plan, ConstraintTable table, Arena arena, int threads) {
        if (!(plan.layout() instanceof SupernodalLayout layout)) {
            return new DiagonalBlock(table, plan.layout(), arena);
        }
        return plan.kind() == Plan.Kind.DENSE
                ? new DenseBlock(table, layout, arena)
                : new CompletionBlock(table, new Supernodes(layout, threads), arena);
    }

    /** Factors X, or returns false if it is outside the cone. */
    public abstract boolean factorPrimal(Worker worker);

    /** Factors Y, or returns false if it is outside the cone. */
    public abstract boolean factorDual(Worker worker);

    /** Forms Z from the factor of Y. */
    public abstract void invert(Worker worker);

    /** Overwrites S with the symmetric part of X S Z, on the pattern. */
    public abstract void multiply(Vector s, Worker worker);

    /** Sets s = sym(X (Aᵀv) Z), with v by Schur rows. */
    public final Vector productOf(double[] v, Vector s, Worker worker) {
        s.clear();
        multiplyWith(v, s, worker);
        return s;
    }

    /** Overwrites S with sym(X (S + Aᵀv) Z). */
    public void multiplyWith(double[] v, Vector s, Worker worker) {
        table.addCombination(v, 0, s);
        multiply(s, worker);
    }

    /** Sets the corrector K, the derivative of X dY Z along dX. X + primalStep · dX is in the cone. */
    public abstract void secondOrder(double primalStep, Vector corrector, Worker worker);

    /**
     * Sets the target T = centre · Z − K in the form that {@link #direct} takes next, and may overwrite dX. Returns a
     * matrix that is T wherever a constraint has an entry.
     */
    public Vector aim(double centre, double primalStep, Worker worker) {
        secondOrder(primalStep, target, worker);
        target.scale(-1);
        target.addScaled(centre, inverse);
        return target;
    }

    /** Adds Aᵀdz to dY, and leaves target − dX = T − sym(X dY Z). */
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
