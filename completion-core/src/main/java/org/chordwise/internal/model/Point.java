package org.chordwise.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Values of z, X and Y for a problem. X and Y are positive semidefinite; the equations need not hold. */
public final class Point {
    public final double[] z;
    public final List<PrimalMatrix> x;
    public final List<Entries> y;

    public Point(double[] z, List<PrimalMatrix> x, List<Entries> y) {
        this.z = z;
        this.x = x;
        this.y = y;
    }

    /** The point with these multipliers, and X = Y = 0. */
    public static Point withoutMatrices(Sdp sdp, double[] z) {
        List<PrimalMatrix> x = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            x.add(new DiagonalMatrix(new double[block.order]));
        }
        return new Point(z, x, Collections.nCopies(x.size(), Entries.NONE));
    }

    /** The point with these multipliers and this X, whose Y is Σ z_k A_k − C. */
    public static Point dualFeasible(Sdp sdp, double[] z, List<PrimalMatrix> x) {
        List<Entries> y = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            y.add(Residuals.dual(block, z, 1, Entries.NONE));
        }
        return new Point(z, x, y);
    }

    public static Point zero(Sdp sdp) {
        return withoutMatrices(sdp, new double[sdp.constraints()]);
    }

    public double primalNegativity() {
        return x.stream().mapToDouble(PrimalMatrix::negativity).max().orElse(0);
    }
}
