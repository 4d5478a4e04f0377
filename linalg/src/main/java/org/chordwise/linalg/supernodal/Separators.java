package org.chordwise.linalg.supernodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** Moves the block UU of a clique between a dense matrix and the ancestors that store its columns. */
final class Separators {
    /** The columns {@code from .. to} of U, owned by one ancestor, with the row there of each of U's rows from on. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Segment(int ancestor, int from, int to, int[] row) {}

    private final SupernodalLayout layout;
    private final CliqueTree tree;
    private final Segment[][] segments;

    Separators(SupernodalLayout layout) {
        this.layout = layout;
        tree = layout.tree();
        segments = new Segment[tree.cliques()][];
        Arrays.setAll(segments, this::segmentsOf);
    }

    private Segment[] segmentsOf(int clique) {
        List<Segment> found = new ArrayList<>();
        int size = tree.separatorSize(clique);
        for (int from = 0, to = 0; from < size; from = to) {
            int ancestor = tree.ownerOf(tree.separator(clique, from));
            int own = tree.ownSize(ancestor);
            int[] row = new int[size - from];
            for (int k = from; k < size; k++) {
                int index = tree.indexIn(ancestor, tree.separator(clique, k));
                row[k - from] = index < own ? index : index - own;
                to += index < own ? 1 : 0;
            }
            found.add(new Segment(ancestor, from, to, row));
        }
        return found.toArray(new Segment[0]);
    }

    /** Fills the lower triangle of the dense matrix. */
    void gatherLower(Vector values, int clique, Matrix dense) {
        for (Segment segment : segments[clique]) {
            Matrix square = layout.square(values, segment.ancestor());
            Matrix below = layout.below(values, segment.ancestor());
            int[] row = segment.row();
            int inSquare = segment.to() - segment.from();
            for (int k = 0; k < inSquare; k++) {
                Vector column = dense.column(segment.from() + k).slice(segment.from(), row.length);
                gather(square.column(row[k]), row, k, inSquare, column);
                gather(below.column(row[k]), row, inSquare, row.length, column);
            }
        }
    }

    Matrix gatherSymmetric(Vector values, int clique, Matrix dense) {
        gatherLower(values, clique, dense);
        dense.mirrorLower();
        return dense;
    }

    /** Subtracts the lower triangle of the dense matrix, from whichever vector holds each ancestor. */
    void subtractLower(Matrix dense, int clique, IntFunction<Vector> valuesOfAncestor) {
        subtractColumns(dense, 0, clique, valuesOfAncestor);
    }

    /** The same for some columns of it, which the panel holds from the diagonal of the first down. */
    void subtractColumns(Matrix panel, int first, int clique, IntFunction<Vector> valuesOfAncestor) {
        for (Segment segment : segments[clique]) {
            int from = Math.max(first, segment.from());
            int count = Math.min(first + panel.columns(), segment.to()) - from;
            if (count > 0) {
                Vector values = valuesOfAncestor.apply(segment.ancestor());
                int column = from - segment.from();
                int beyond = segment.to() - first;
                layout.square(values, segment.ancestor())
                        .subtractScattered(
                                panel.block(from - first, from - first, segment.to() - from, count),
                                segment.row(),
                                column,
                                column);
                layout.below(values, segment.ancestor())
                        .subtractScattered(
                                panel.block(beyond, from - first, panel.rows() - beyond, count),
                                segment.row(),
                                segment.to() - segment.from(),
                                column);
            }
        }
    }

    private static void gather(Vector source, int[] row, int from, int to, Vector target) {
        for (int k = from; k < to; k++) {
            target.set(k, source.get(row[k]));
        }
    }
}
