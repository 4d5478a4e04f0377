package org.chordwise.linalg.supernodal;

import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/**
 * Columns of X or Z, a panel at a time: A V = T⁻ᵀ Diag(squares) T⁻¹ V for a sparse V, where A is {@link Factored}.
 * The panel is held transposed,
 * so that a vertex's numbers are contiguous and each supernode is one dgemm.
 */
public final class PanelSolve {
    /** Receives the entries of V. */
    @FunctionalInterface
    public interface Entry {
        void add(int place, int column, double value);
    }

    /** A sparse matrix V with a row for each place. */
    public interface Sparse {
        int columns();

        void forEachEntry(Entry entry);
    }

    /** The cliques that a forward solve reaches, and in each supernode the range of places where it is not zero. */
    private static final class Spans {
        final boolean[] reached;
        private final CliqueTree tree;
        private final int[] from;
        private final int[] to;

        Spans(CliqueTree tree) {
            this.tree = tree;
            reached = new boolean[tree.cliques()];
            from = new int[tree.cliques()];
            to = new int[tree.cliques()];
        }

        void include(int place) {
            int clique = tree.ownerOf(place);
            int index = place - tree.first(clique);
            from[clique] = to[clique] == 0 ? index : Math.min(from[clique], index);
            to[clique] = Math.max(to[clique], index + 1);
        }

        int from(int clique) {
            return from[clique];
        }

        int length(int clique) {
            return to[clique] - from[clique];
        }
    }

    private PanelSolve() {}

    /** The unit vectors of a range of places. */
    public static Sparse unitColumns(int first, int count) {
        return new Sparse() {
            @Override
            public int columns() {
                return count;
            }

            @Override
            public void forEachEntry(Entry entry) {
                for (int k = 0; k < count; k++) {
                    entry.add(first + k, k, 1);
                }
            }
        };
    }

    /** Sets result = A V in the rows from {@code firstPlace} on. Earlier rows are left undefined. Returns its operations. */
    public static long multiply(
            SupernodalLayout layout, Vector factor, Sparse v, int firstPlace, Matrix result, Arena scratch) {
        CliqueTree tree = layout.tree();
        long mark = scratch.mark();
        Matrix panel = scratch.matrix(v.columns(), tree.vertices());
        Matrix buffer = scratch.matrix(v.columns(), tree.largestClique());
        // A forward solve touches only the paths from the entries to the root, and of each supernode only a span.
        Spans spans = new Spans(tree);
        v.forEachEntry((place, column, value) -> {
            for (int s = tree.ownerOf(place); s >= 0 && !spans.reached[s]; s = tree.parent(s)) {
                spans.reached[s] = true;
                own(panel, tree, s).clear();
            }
            panel.add(column, place, value);
            spans.include(place);
        });
        long products = 0;
        for (int s = 0; s < tree.cliques(); s++) {
            if (spans.reached[s]) {
                products += (long) spans.length(s) * tree.size(s);
                forward(layout, factor, s, spans, panel, buffer);
            }
        }
        for (int s = tree.cliques() - 1; s >= tree.ownerOf(firstPlace); s--) {
            products += (long) tree.ownSize(s) * tree.separatorSize(s);
            Matrix separator = buffer.columns(0, tree.separatorSize(s));
            gather(tree, s, panel, separator);
            own(panel, tree, s).multiply(-1, separator, layout.below(factor, s), spans.reached[s] ? 1 : 0);
            result.rows(tree.first(s), tree.ownSize(s)).copyTransposed(own(panel, tree, s));
        }
        scratch.release(mark);
        return 2 * products * v.columns();
    }

    private static Matrix own(Matrix panel, CliqueTree tree, int clique) {
        return panel.columns(tree.first(clique), tree.ownSize(clique));
    }

    private static void forward(
            SupernodalLayout layout, Vector factor, int clique, Spans spans, Matrix panel, Matrix buffer) {
        CliqueTree tree = layout.tree();
        Matrix own = own(panel, tree, clique);
        int from = spans.from(clique);
        int length = spans.length(clique);
        Matrix separator = buffer.columns(0, tree.separatorSize(clique));
        gather(tree, clique, panel, separator);
        separator.subtractProduct(
                own.columns(from, length),
                layout.below(factor, clique).columns(from, length).transposed());
        for (int k = 0; k < separator.columns(); k++) {
            panel.column(tree.separator(clique, k)).copyFrom(separator.column(k));
            spans.include(tree.separator(clique, k));
        }
        Matrix span = buffer.columns(0, length);
        span.copyFrom(own.columns(from, length));
        own.setProduct(span, layout.square(factor, clique).rows(from, length));
    }

    private static void gather(CliqueTree tree, int clique, Matrix panel, Matrix separator) {
        for (int k = 0; k < separator.columns(); k++) {
            separator.column(k).copyFrom(panel.column(tree.separator(clique, k)));
        }
    }
}
