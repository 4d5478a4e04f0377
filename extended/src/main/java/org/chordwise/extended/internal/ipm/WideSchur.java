package org.chordwise.extended.internal.ipm;

import java.util.Arrays;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.parallel.Worker;

/** Forms the lower triangle of the Schur complement B_kl = Fl • (X Fk Z), a column at a time. */
final class WideSchur {
    private WideSchur() {}

    static WideMatrix of(WideProblem problem, WideMatrix x, WideMatrix inverse, Worker worker) {
        int m = problem.constraints();
        WideMatrix schur = WideMatrix.zeros(problem.words, m, m);
        // Each task has the columns of one remainder, in every block, so that none shares a column and all have as much
        // to do.
        int tasks = Math.min(m, 4 * worker.threads());
        worker.forEach(tasks, (task, serial) -> {
            for (WideBlock block : problem.blocks) {
                for (int part = 0; part < block.constraints.length; part++) {
                    int k = block.constraints[part];
                    if (k % tasks == task) {
                        WideMatrix product = block.full
                                ? ofFull(block, part, block.matrix(x), block.matrix(inverse), serial)
                                : ofDiagonal(block, part, block.part(x), block.part(inverse));
                        block.map.addProduct(block.start[part], block.map.size(), product, schur.columns(k, 1));
                    }
                }
            }
        });
        return schur;
    }

    /** Z Fk X is (Z Fk) times the rows of X at which Fk has a column. Its transpose has the same product with a symmetric Fl. */
    private static WideMatrix ofFull(WideBlock block, int part, WideMatrix x, WideMatrix inverse, Worker worker) {
        int n = block.order;
        int[] support = Sorting.distinct(Arrays.copyOfRange(block.column, block.start[part], block.start[part + 1]));
        WideMatrix left = WideMatrix.zeros(x.words(), n, support.length);
        WideMatrix right = left.zerosLike();
        for (int s = 0; s < support.length; s++) {
            right.columns(s, 1).copyFrom(x.columns(support[s], 1));
        }
        for (int e = block.start[part]; e < block.start[part + 1]; e++) {
            left.columns(Arrays.binarySearch(support, block.column[e]), 1)
                    .addProduct(inverse.columns(block.row[e], 1), block.values.rows(e, 1), worker);
        }
        WideMatrix product = WideMatrix.zeros(x.words(), block.length, 1);
        product.reshaped(0, n, n).addProduct(left, right.transposed(), worker);
        return product;
    }

    private static WideMatrix ofDiagonal(WideBlock block, int part, WideMatrix x, WideMatrix inverse) {
        WideMatrix product = x.zerosLike();
        for (int e = block.start[part]; e < block.start[part + 1]; e++) {
            int v = block.row[e];
            product.rows(v, 1).copyFrom(x.rows(v, 1).dot(inverse.rows(v, 1)).dot(block.values.rows(e, 1)));
        }
        return product;
    }
}
