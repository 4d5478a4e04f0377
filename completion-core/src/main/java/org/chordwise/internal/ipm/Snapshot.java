package org.chordwise.internal.ipm;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.model.Entries;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.PrimalMatrix;
import org.chordwise.internal.util.Doubles;

/** A heap copy of an iterate. */
final class Snapshot {
    private final Iterate iterate;
    private final double[] z;
    private final double[][] x;
    private final double[][] y;

    /** Whether a point holds the arrays of X, which must then stay as they are. */
    private boolean shared = true;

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
            x[b] = shared ? new double[block.x.length()] : x[b];
            y[b] = y[b] == null ? new double[block.y.length()] : y[b];
            block.x.copyTo(x[b], 0);
            block.y.copyTo(y[b], 0);
        }
        shared = false;
        return this;
    }

    Point toPoint() {
        shared = true;
        List<PrimalMatrix> primal = new ArrayList<>();
        List<Entries> dual = new ArrayList<>();
        for (int b = 0; b < x.length; b++) {
            Block block = iterate.blocks.get(b);
            
            primal.add(block.primalMatrix(x[b]));
            dual.add(block.layout.nonzeros(y[b]));
        }
        return new Point(Doubles.scatter(z, iterate.constraintOfRow, z.length), primal, dual);
    }
}
