package org.chordwise.internal.ipm;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Point;

/** A heap copy of an iterate, with each entry of X and Y once. */
final class Snapshot {
    private final Iterate iterate;
    private final double[] z;
    private final double[][] x;
    private final double[][] y;

    Snapshot(Iterate iterate) {
        this.iterate = iterate;
        z = new double[iterate.z.length];
        x = new double[iterate.blocks.size()][];
        y = new double[x.length][];
    }

    Snapshot take() {
        System.arraycopy(iterate.z, 0, z, 0, z.length);
        for (int b = 0; b < x.length; b++) {
            Block block = iterate.blocks.get(b);
            x[b] = x[b] == null ? new double[block.layout.packedSize()] : x[b];
            y[b] = y[b] == null ? new double[x[b].length] : y[b];
            block.layout.pack(block.x, x[b]);
            block.layout.pack(block.y, y[b]);
        }
        return this;
    }

    Point toPoint() {
        List<Entries> dual = new ArrayList<>();
        for (int b = 0; b < x.length; b++) {
            Block block = iterate.blocks.get(b);

            dual.add(block.layout.nonzeros(block.layout.unpack(y[b])));
        }
        return new Point(Doubles.scatter(z, iterate.constraintOfRow, z.length), primal(), dual);
    }

    /** Adds each block's {@link Block#correction} to this X. */
    void addCorrections() {
        for (int b = 0; b < x.length; b++) {
            Block block = iterate.blocks.get(b);
            double[] change = new double[x[b].length];
            block.layout.pack(block.correction(), change);
            Doubles.addScaled(x[b], 1, change);
        }
    }

    /** The point with z moved by a change, and the Y that goes with that. */
    Point toDualFeasiblePoint(double[] change) {
        double[] moved = z.clone();
        Doubles.addScaled(moved, 1, change);
        return Point.dualFeasible(iterate.sdp, Doubles.scatter(moved, iterate.constraintOfRow, z.length), primal());
    }

    private List<SymmetricMatrix> primal() {
        List<SymmetricMatrix> primal = new ArrayList<>();
        for (int b = 0; b < x.length; b++) {
            Block block = iterate.blocks.get(b);
            primal.add(block.primalMatrix(block.layout.unpack(x[b])));
        }
        return primal;
    }
}
