package org.chordwise.firstorder.internal.lagrangian;

import org.chordwise.firstorder.internal.lowrank.Rows;
import org.chordwise.firstorder.internal.spectral.Eigenpairs;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.jspecify.annotations.Nullable;

/** The V whose frames are orthonormal, and that have Vᵀf = 0 where there is a balance f. */
final class Manifold {
    /** The balance is met once Vᵀf is this share of V. Its square is the constraint's residual. */
    private static final double BALANCED = 1e-14;

    private static final int MOST_CORRECTIONS = 60;

    /** The frames may leave a direction along f less than this share of its length, as when V has rank one. It is then left alone. */
    private static final double LOCKED = 1e-10;

    /** The part Λ V + f ξᵀ of a matrix that is normal to the manifold. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Normal(double[] ofFrames, double[] ofBalance) {}

    final Frames frames;
    private final double @Nullable [] balance;
    private final Arena scratch;

    Manifold(RowLayout layout, Arena scratch) {
        frames = new Frames(layout.frameStart);
        balance = layout.balance == null ? null : layout.balance.vector();
        this.scratch = scratch;
    }

    /** The tangent space at one V. */
    final class Tangent {
        private final Rows v;
        private final Eigenpairs lost;

        Tangent(Rows v) {
            this.v = v;
            lost = balance == null
                    ? new Eigenpairs(new double[0], new double[0][])
                    : Thin.axes(frames.lostAlong(v, balance), v.width(), scratch);
        }

        /** Takes the normal part from U, and returns it. */
        Normal project(double[] u) {
            double[] ofFrames = frames.project(v, u);
            if (balance == null) {
                return new Normal(ofFrames, new double[v.width()]);
            }
            double[] ofBalance = solve(Thin.along(u, balance));
            Thin.addOuter(u, -1, balance, ofBalance);
            Doubles.addScaled(ofFrames, 1, frames.project(v, u));
            return new Normal(ofFrames, ofBalance);
        }

        /** The ξ for which f ξᵀ, projected on the frames, has a given part along f. */
        private double[] solve(double[] along) {
            double[] solution = new double[along.length];
            for (int k = 0; k < along.length; k++) {
                double kept = 1 - lost.values()[k];
                Doubles.addScaled(
                        solution, kept > LOCKED ? Doubles.dot(along, lost.vectors()[k]) / kept : 0, lost.vectors()[k]);
            }
            return solution;
        }
    }

    Tangent at(Rows v) {
        return new Tangent(v);
    }

    /** Moves V to the manifold, by Newton's method for the balance. Returns false if it is too far off. */
    boolean retract(Rows v) {
        frames.retract(v);
        if (balance == null) {
            return true;
        }
        double enough = BALANCED * Math.sqrt(Thin.dot(v.values(), v.values()));
        double last = Double.POSITIVE_INFINITY;
        Tangent tangent = at(v);
        for (int step = 0; step < MOST_CORRECTIONS; step++) {
            double[] miss = Thin.along(v.values(), balance);
            double size = Doubles.norm(miss);
            if (!(size > enough)) {
                return size <= enough;
            }
            tangent = size < last / 10 ? tangent : at(v);
            last = size;
            Thin.addOuter(v.values(), -1, balance, tangent.solve(miss));
            frames.retract(v);
        }
        return false;
    }
}
