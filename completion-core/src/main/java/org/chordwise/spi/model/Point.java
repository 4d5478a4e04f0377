package org.chordwise.spi.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** Values of z, X and Y for a problem. X and Y lie in their cones; the equations need not hold. */
public final class Point {
    public final double[] z;
    public final List<SymmetricMatrix> x;
    public final List<Entries> y;

    /** How far Y may be outside its cone. It is 0 unless the point was rounded from more digits. */
    public final double dualNegativity;

    public Point(double[] z, List<SymmetricMatrix> x, List<Entries> y) {
        this(z, x, y, 0);
    }

    public Point(double[] z, List<SymmetricMatrix> x, List<Entries> y, double dualNegativity) {
        this.dualNegativity = dualNegativity;
        this.z = z;
        this.x = x;
        this.y = y;
    }

    /** The point with these multipliers, and X = Y = 0. */
    public static Point withoutMatrices(Sdp sdp, double[] z) {
        List<SymmetricMatrix> x = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            x.add(new DiagonalMatrix(new double[block.order]));
        }
        return new Point(z, x, Collections.nCopies(x.size(), Entries.NONE));
    }

    /** The point with these multipliers and this X, whose Y is Σ z_k Fk − F0. For a free variable it is 0, which leaves a residual. */
    public static Point dualFeasible(Sdp sdp, double[] z, List<SymmetricMatrix> x) {
        List<Entries> y = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            y.add(block.cone == Cone.FREE ? Entries.NONE : Residuals.dual(block, z, 1, Entries.NONE));
        }
        return new Point(z, x, y);
    }

    public static Point zero(Sdp sdp) {
        return withoutMatrices(sdp, new double[sdp.constraints()]);
    }

    /** This point with a multiple of the identity added to Y. */
    public Point withDualRaised(Sdp sdp, double raise) {
        List<Entries> raised = new ArrayList<>();
        for (int b = 0; b < y.size(); b++) {
            Entries.Builder entries = new Entries.Builder();
            y.get(b).forEach(entries);
            for (int v = 0; raise != 0 && v < sdp.blocks.get(b).order; v++) {
                entries.accept(v, v, raise * sdp.blocks.get(b).cone.identity(v, v));
            }
            raised.add(raise == 0 ? y.get(b) : entries.build().merged());
        }
        return new Point(z, x, raised);
    }

    public double primalNegativity() {
        return x.stream().mapToDouble(SymmetricMatrix::negativity).max().orElse(0);
    }
}
