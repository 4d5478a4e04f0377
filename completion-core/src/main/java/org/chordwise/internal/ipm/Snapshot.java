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

        List<SymmetricMatrix> primal = new ArrayList<>();
        List<Entries> dual = new ArrayList<>();
        for (int b = 0; b < x.length; b++) {
            Block block = iterate.blocks.get(b);

            primal.add(block.primalMatrix(block.layout.unpack(x[b])));
            dual.add(block.layout.nonzeros(block.layout.unpack(y[b])));
        }
        return new Point(Doubles.scatter(z, iterate.constraintOfRow, z.length), primal, dual);
    }
}
