package org.chordwise.internal.blocks;

import java.util.Map;
import org.chordwise.internal.blas.Matrix;
import org.chordwise.internal.blas.Vector;

/** A_i • G for the parts i from a dyad's own on, where G = w (Xp (Zq)ᵀ + Xq (Zp)ᵀ) is formed only where A_i has entries. */
final class DyadProducts {
    private DyadProducts() {}

    /** Returns its operations. */
    static long add(ConstraintTable table, Dyads.Dyad dyad, Matrix xv, Matrix zv, double[] row) {
        int from = table.start[dyad.part()];
        long operations = 0;
        for (Map.Entry<Integer, RankOne> factored : table.rankOne.entrySet()) {
            int part = factored.getKey();
            if (part >= dyad.part()) {
                operations += addEntries(table, from, table.start[part], dyad, xv, zv, row)
                        + 8L * factored.getValue().size();
                RankOne f = factored.getValue();
                row[part] += f.scale
                        * dyad.weight()
                        * (f.dot(xv.column(dyad.p())) * f.dot(zv.column(dyad.q()))
                                + f.dot(xv.column(dyad.q())) * f.dot(zv.column(dyad.p())));
                from = table.start[part + 1];
            }
        }
        return operations + addEntries(table, from, table.entries(), dyad, xv, zv, row);
    }

    private static long addEntries(
            ConstraintTable table, int from, int to, Dyads.Dyad dyad, Matrix xv, Matrix zv, double[] row) {
        if (dyad.p() == dyad.q()) {
            addSquare(table, from, to, dyad.weight(), xv.column(dyad.p()), zv.column(dyad.p()), row);
            return 6L * (to - from);
        }
        addPair(table, from, to, dyad, xv, zv, row);
        return 10L * (to - from);
    }

    private static void addSquare(
            ConstraintTable table, int from, int to, double weight, Vector xp, Vector zp, double[] row) {
        for (int e = from; e < to; e++) {
            int a = table.centre[e];
            int b = table.leaf[e];
            row[table.part[e]] += weight * table.weight[e] * (xp.get(a) * zp.get(b) + xp.get(b) * zp.get(a));
        }
    }

    private static void addPair(
            ConstraintTable table, int from, int to, Dyads.Dyad dyad, Matrix xv, Matrix zv, double[] row) {
        Vector xp = xv.column(dyad.p());
        Vector xq = xv.column(dyad.q());
        Vector zp = zv.column(dyad.p());
        Vector zq = zv.column(dyad.q());
        double weight = dyad.weight() / 2;
        for (int e = from; e < to; e++) {
            int a = table.centre[e];
            int b = table.leaf[e];
            row[table.part[e]] += weight
                    * table.weight[e]
                    * (xp.get(a) * zq.get(b) + xp.get(b) * zq.get(a) + xq.get(a) * zp.get(b) + xq.get(b) * zp.get(a));
        }
    }
}
