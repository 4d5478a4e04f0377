package org.chordwise.linalg.supernodal;

import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/** A range of columns of G = X S Z, as X (S (Z e_k)), kept only on the pattern. Ranges add up to the whole of sym(G). */
public final class ColumnProduct {
    private ColumnProduct() {}

    /** Overwrites S with the share of sym(G) that the places {@code from .. to} give, so many columns at a time. */
    public static void apply(
            SupernodalLayout layout, Factored x, Factored z, Vector s, int from, int to, int width, Worker worker) {
        long mark = worker.scratch().mark();
        // Each entry of a triangle is in one column, so panels write to these without meeting.
        Vector lower = worker.scratch().zeros(s.length());
        Vector upper = worker.scratch().zeros(s.length());
        int n = layout.order();

        worker.forEach(Math.floorDiv(to - from + width - 1, width), (panel, serial) -> {
            int first = from + panel * width;
            int count = Math.min(width, to - first);
            Arena scratch = serial.scratch();
            Matrix columns = scratch.matrix(n, count);
            PanelSolve.multiply(layout, z.factor(), PanelSolve.unitColumns(first, count), 0, columns, scratch);
            PanelSolve.multiply(
                    layout, x.factor(), entriesOf(multiply(layout, s, columns, scratch)), 0, columns, scratch);
            keep(layout, columns, first, lower, upper);
        });
        s.copyFrom(lower);
        s.addScaled(1, upper);
        s.scale(0.5);
        worker.scratch().release(mark);
    }

    private static Matrix multiply(SupernodalLayout layout, Vector s, Matrix v, Arena scratch) {
        CliqueTree tree = layout.tree();
        Matrix result = scratch.matrix(v.rows(), v.columns());
        Matrix buffer = scratch.matrix(tree.largestClique(), v.columns());
        result.clear();
        for (int clique = 0; clique < tree.cliques(); clique++) {
            Matrix own = v.rows(tree.first(clique), tree.ownSize(clique));
            Matrix ownResult = result.rows(tree.first(clique), tree.ownSize(clique));
            Matrix separator = buffer.rows(0, tree.separatorSize(clique));
            for (int k = 0; k < v.columns(); k++) {
                SparseCholesky.gather(tree, clique, v.column(k), separator.column(k));
            }
            ownResult.multiply(1, layout.square(s, clique), own, 1);
            ownResult.multiply(1, layout.below(s, clique).transposed(), separator, 1);
            separator.setProduct(layout.below(s, clique), own);
            for (int k = 0; k < v.columns(); k++) {
                SparseCholesky.scatterAdd(tree, clique, separator.column(k), result.column(k));
            }
        }
        return result;
    }

    private static PanelSolve.Sparse entriesOf(Matrix dense) {
        return new PanelSolve.Sparse() {
            @Override
            public int columns() {
                return dense.columns();
            }

            @Override
            public void forEachEntry(PanelSolve.Entry entry) {
                for (int place = 0; place < dense.rows(); place++) {
                    for (int k = 0; k < dense.columns(); k++) {
                        entry.add(place, k, dense.get(place, k));
                    }
                }
            }
        };
    }

    private static void keep(SupernodalLayout layout, Matrix columns, int first, Vector lower, Vector upper) {
        CliqueTree tree = layout.tree();
        int end = first + columns.columns();
        for (int s = 0; s < tree.cliques() && tree.first(s) < end; s++) {
            int own = tree.ownSize(s);
            for (int k = 0; k < tree.size(s) && tree.place(s, k) < end; k++) {
                if (tree.place(s, k) >= first) {
                    Vector column = columns.column(tree.place(s, k) - first);
                    for (int j = 0; j < Math.min(own, k + 1); j++) {
                        upper.set(layout.offset(s, k, j), column.get(tree.first(s) + j));
                    }
                    for (int i = k; k < own && i < tree.size(s); i++) {
                        lower.set(layout.offset(s, i, k), column.get(tree.place(s, i)));
                    }
                }
            }
        }
    }
}
