package org.chordwise.spi.model;

import java.util.Arrays;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Positions;

/** How well a point satisfies a problem, computed from the data alone. */
public final class Residuals {
    private Residuals() {}

    /** F0 • X, without the constant. */
    public static double objective(Sdp sdp, Point point) {
        double sum = 0;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            sum += block.entries.dot(0, block.to(BlockData.OBJECTIVE), point.x.get(b));
        }
        return sum;
    }

    /** F(X). */
    public static double[] constraints(Sdp sdp, Point point) {
        double[] values = new double[sdp.constraints()];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            for (int part = 0; part < block.parts(); part++) {
                values[block.constraints[part]] += block.entries.dot(block.from(part), block.to(part), point.x.get(b));
            }
        }
        return values;
    }

    /** Σ z_k Fk − cost · F0 − Y for one block, with one entry for each position. */
    public static Entries dual(BlockData block, double[] z, double cost, Entries y) {
        return block.coupledOrder() <= 1 ? dualOfVector(block, z, cost, y) : dualOfMatrix(block, z, cost, y);
    }

    private static Entries dualOfVector(BlockData block, double[] z, double cost, Entries y) {
        Entries data = block.entries;
        double[] sums = new double[block.order];
        for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
            double factor = part == BlockData.OBJECTIVE ? -cost : z[block.constraints[part]];
            for (int e = block.from(part), to = block.to(part); e < to; e++) {
                sums[data.row[e]] += factor * data.value[e];
            }
        }
        for (int e = 0; e < y.size(); e++) {
            sums[y.row[e]] -= y.value[e];
        }
        int[] vertices = Permutations.identity(block.order);
        return new Entries(vertices, vertices, sums);
    }

    private static Entries dualOfMatrix(BlockData block, double[] z, double cost, Entries y) {
        Entries data = block.entries;
        int size = data.size();
        Entries all = new Entries(
                concatenated(data.row, y.row), concatenated(data.column, y.column), new double[size + y.size()]);
        block.forEach(
                (matrix, e) -> all.value[e] = (matrix == BlockData.OBJECTIVE ? -cost : z[matrix]) * data.value[e]);
        for (int e = 0; e < y.size(); e++) {
            all.value[size + e] = -y.value[e];
        }
        Positions positions = new Positions(all, block.order);
        Entries sum = new Entries(new int[positions.count], new int[positions.count], new double[positions.count]);
        for (int e = 0; e < all.size(); e++) {
            sum.row[positions.of[e]] = all.row[e];
            sum.column[positions.of[e]] = all.column[e];
            sum.value[positions.of[e]] += all.value[e];
        }
        return sum;
    }

    private static int[] concatenated(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static Measures measure(Sdp sdp, Point point) {
        double[] primal = constraints(sdp, point);
        Doubles.addScaled(primal, -1, sdp.rhs);
        double dualSquared = 0;
        double complementarity = 0;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            Entries y = point.y.get(b);
            Entries residual = dual(sdp.blocks.get(b), point.z, 1, y);
            for (int e = 0; e < residual.size(); e++) {
                dualSquared += residual.weight(e) * residual.value[e];
            }
            complementarity += y.dot(0, y.size(), point.x.get(b));
        }
        return new Measures(
                objective(sdp, point) + sdp.constant,
                Doubles.dot(sdp.rhs, point.z) + sdp.constant,
                Doubles.norm(primal),
                Math.sqrt(dualSquared),
                complementarity,
                point.primalNegativity(),
                point.dualNegativity);
    }
}
