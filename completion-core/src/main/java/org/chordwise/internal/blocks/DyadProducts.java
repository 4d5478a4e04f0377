package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** Fi • G for the parts i from a dyad's own on, where G = w (Xp (Zq)ᵀ + Xq (Zp)ᵀ) is formed only where Fi has entries. */
final class DyadProducts {
    private DyadProducts() {}

    /** Returns its operations. */
    static long add(ConstraintTable table, Dyads.Dyad dyad, Matrix xv, Matrix zv, double[] row) {
        FactoredParts factored = table.factored;
        int from = table.start[dyad.part()];
        long operations = 0;
        // Runs of listed parts alternate with runs of factored ones.
        for (int first = factored.firstFrom(dyad.part());
                first < factored.part.length;
                first = factored.endOfRun[first]) {
            int end = factored.endOfRun[first];
            operations += addEntries(table, from, table.start[factored.part[first]], dyad, xv, zv, row);
            double weight = dyad.p() == dyad.q() ? 2 * dyad.weight() : dyad.weight();
            operations += addFactored(factored, first, end, weight, xv.column(dyad.p()), zv.column(dyad.q()), row);
            if (dyad.p() != dyad.q()) {
                operations += addFactored(factored, first, end, weight, xv.column(dyad.q()), zv.column(dyad.p()), row);
            }
            from = table.start[factored.part[end - 1] + 1];
        }
        return operations + addEntries(table, from, table.entries(), dyad, xv, zv, row);
    }

    /** f fᵀ • x zᵀ = (fᵀx) (fᵀz). */
    private static long addFactored(
            FactoredParts parts, int from, int to, double weight, Vector x, Vector z, double[] row) {
        for (int r = from, k = parts.start[from]; r < to; r++) {
            double alongX = 0;
            double alongZ = 0;
            for (int end = parts.start[r + 1]; k < end; k++) {
                alongX += parts.value[k] * x.get(parts.place[k]);
                alongZ += parts.value[k] * z.get(parts.place[k]);
            }
            row[parts.part[r]] += weight * parts.scale[r] * alongX * alongZ;
        }
        return 4L * (parts.start[to] - parts.start[from] + to - from);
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
