package org.chordwise.linalg.dense;

import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Operand;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/** S Z for symmetric matrices held in full, where S may be mostly zeros. */
public final class SparseProduct {
    /** Columns in one task. */
    private static final int PANEL = 64;

    private SparseProduct() {}

    /**
     * The product, in scratch memory. For an S with at most so many nonzeros it is (Z S)ᵀ, and a column of Z S is the
     * sum of a few of Z's.
     */
    public static Operand of(Worker worker, Matrix s, Matrix z, int most) {
        int n = s.rows();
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
        worker.forEach(Math.floorDiv(n + PANEL - 1, PANEL), (panel, serial) -> {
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
