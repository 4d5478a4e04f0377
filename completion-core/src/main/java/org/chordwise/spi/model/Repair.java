package org.chordwise.spi.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/**
 * Multipliers w whose G = Σ w_k Fk looks positive semidefinite. A step z + δw then raises Y by δG, and costs δ cᵀw. No
 * proof rests on that look: the repaired Y is verified like any other.
 */
public final class Repair {
    public final double[] direction;

    /** cᵀw, which is G • X for every feasible X. */
    public final double trace;

    /** The diagonal of G, for each block. */
    public final List<double[]> diagonals = new ArrayList<>();

    /** Whether only diagonal constraints take part. */
    public final boolean isDiagonal;

    private final List<BlockData> blocks;

    public Repair(Sdp sdp, double[] direction) {
        blocks = sdp.blocks;
        this.direction = direction;
        boolean[] offDiagonal = {false};
        trace = Doubles.dot(sdp.rhs, direction);
        for (BlockData block : sdp.blocks) {
            double[] diagonal = new double[block.order];
            Entries entries = block.entries;
            block.forEach((k, e) -> {
                if (k != BlockData.OBJECTIVE && direction[k] != 0) {
                    offDiagonal[0] |= entries.row[e] != entries.column[e];
                    diagonal[entries.row[e]] +=
                            entries.row[e] == entries.column[e] ? direction[k] * entries.value[e] : 0;
                }
            });
            diagonals.add(diagonal);
        }
        isDiagonal = !offDiagonal[0];
    }

    /**
     * Takes each semidefinite constraint that reaches a new vertex, the diagonal ones first. Weighted by 1/c_k, each
     * costs the same, however it is scaled.
     */
    public static Repair of(Sdp sdp) {
        SemidefiniteRows rows = new SemidefiniteRows(sdp);
        double[] direction = new double[sdp.constraints()];
        rows.cover(k -> direction[k] = sdp.rhs[k] != 0 ? 1 / sdp.rhs[k] : 1 / rows.pivot(k));
        return new Repair(sdp, direction);
    }

    /** Whether G has a positive diagonal throughout. */
    public boolean reachesEveryVertex() {
        return diagonals.stream().flatMapToDouble(Arrays::stream).allMatch(entry -> entry > 0);
    }

    /** Whether diagonal constraints bound all of X's diagonal, which gives the interior-point method a feasible start. */
    public boolean boundsDiagonal() {
        return isDiagonal && reachesEveryVertex() && trace > 0;
    }

    /** z + δw. */
    public double[] applied(double[] z, double step) {
        double[] repaired = z.clone();
        Doubles.addScaled(repaired, step, direction);
        return repaired;
    }

    /** The step after which this matrix, for one block, is diagonally dominant wherever G reaches. */
    public double stepToDominate(int block, Entries matrix) {
        double[] diagonal = diagonals.get(block);
        double[] lack = new double[diagonal.length];
        matrix.forEach((u, v, value) -> {
            lack[u] += u == v ? -value : Math.abs(value);
            lack[v] += u == v ? 0 : Math.abs(value);
        });
        if (blocks.get(block).cone instanceof SecondOrderCones cones) {
            // Heads that outweigh the length of their tail are inside their cone.
            for (int c = 0; c < cones.count(); c++) {
                double ofTail = Doubles.norm(Arrays.copyOfRange(lack, cones.tail(c), cones.first(c + 1)));
                for (int v = cones.first(c); v < cones.first(c + 1); v++) {
                    lack[v] = v < cones.tail(c) ? lack[v] + ofTail : 0;
                }
            }
        }
        double step = 0;
        for (int v = 0; v < lack.length; v++) {
            step = diagonal[v] > 0 ? Math.max(step, lack[v] / diagonal[v]) : step;
        }
        return step;
    }

    /** The multiple of G⁻¹ that has the right G • X, where G {@link #boundsDiagonal}. It is often feasible, and far inside the cone. */
    public List<SymmetricMatrix> centre(Sdp sdp) {
        double share = trace / (double) sdp.order();
        List<SymmetricMatrix> x = new ArrayList<>();
        for (double[] diagonal : diagonals) {
            x.add(DiagonalMatrix.of(diagonal.length, v -> share / diagonal[v]));
        }
        return x;
    }
}
