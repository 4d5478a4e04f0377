package org.chordwise.internal.dense;

import org.chordwise.internal.blas.Matrix;
import org.chordwise.internal.blas.Operand;
import org.chordwise.internal.blas.Vector;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.plan.CostModel;
import org.chordwise.internal.util.IntList;

/** S Z for symmetric matrices held in full, where S may be mostly zeros, as dY is when the constraints are sparse. */
public final class SparseProduct {
    /** Columns in one task. */
    private static final int PANEL = 64;

    private SparseProduct() {}

    /** The product, in scratch memory. For a sparse S it is (Z S)ᵀ, and a column of Z S is the sum of a few of Z's. */
    public static Operand of(Worker worker, Matrix s, Matrix z) {
        int n = s.rows();
        int most = CostModel.mostSparseEntries(n);
        if (most < n) {
            return Dense.product(worker, s, z);
        }
        IntList rows = new IntList();
        int[] start = new int[n + 1];
        for (int j = 0; j < n; j++) {
            listNonzeros(s.column(j), rows);
            start[j + 1] = rows.size();
            if (rows.size() > most) {
                return Dense.product(worker, s, z);
            }
        }
        Matrix result = worker.scratch().matrix(n, n);
        worker.forEach(Math.floorDiv(n + PANEL - 1, PANEL), (panel, member) -> {
            for (int j = panel * PANEL; j < Math.min(n, (panel + 1) * PANEL); j++) {
                Vector column = result.column(j);
                column.clear();
                for (int k = start[j]; k < start[j + 1]; k++) {
                    column.addScaled(s.get(rows.get(k), j), z.column(rows.get(k)));
                }
            }
        });
        return result.transposed();
    }

    private static void listNonzeros(Vector column, IntList rows) {
        for (int i = 0; i < column.length(); i++) {
            if (column.get(i) != 0) {
                rows.add(i);
            }
        }
    }
}
