package org.chordwise.linalg.supernodal;

import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** For each clique a full square JJ and a rectangle UJ, column-major. All the squares come first. */
public final class SupernodalLayout implements Layout {
    private final CliqueTree tree;
    private final int[] squareAt;
    private final int[] belowAt;

    public SupernodalLayout(CliqueTree tree) {
        this.tree = tree;
        int cliques = tree.cliques();
        squareAt = new int[cliques + 1];
        belowAt = new int[cliques + 1];
        for (int s = 0; s < cliques; s++) {
            squareAt[s + 1] = Math.toIntExact(squareAt[s] + (long) tree.ownSize(s) * tree.ownSize(s));
        }
        belowAt[0] = squareAt[cliques];
        for (int s = 0; s < cliques; s++) {
            belowAt[s + 1] = Math.toIntExact(belowAt[s] + (long) tree.ownSize(s) * tree.separatorSize(s));
        }
    }

    /** The size that a layout of this tree would have. A layout holds fewer than 2³¹ entries. */
    public static double sizeOf(CliqueTree tree) {
        return tree.cost((own, separator) -> (double) own * (own + separator));
    }

    public CliqueTree tree() {
        return tree;
    }

    @Override
    public int order() {
        return tree.vertices();
    }

    @Override
    public int size() {
        return belowAt[tree.cliques()];
    }

    /** The length of the part that holds the squares. */
    public int squares() {
        return belowAt[0];
    }

    public int squareOffset(int clique) {
        return squareAt[clique];
    }

    public int belowOffset(int clique) {
        return belowAt[clique];
    }

    public Matrix square(Vector values, int clique) {
        return values.matrix(squareAt[clique], tree.ownSize(clique), tree.ownSize(clique));
    }

    public Matrix below(Vector values, int clique) {
        return values.matrix(belowAt[clique], tree.separatorSize(clique), tree.ownSize(clique));
    }

    @Override
    public int placeOf(int vertex) {
        return tree.placeOf(vertex);
    }

    @Override
    public int offsetOf(int u, int v) {
        int column = Math.min(placeOf(u), placeOf(v));
        int clique = tree.ownerOf(column);
        int row = tree.indexIn(clique, Math.max(placeOf(u), placeOf(v)));
        return row < 0 ? -1 : offset(clique, row, column - tree.first(clique));
    }

    /** The offset of an entry by its row in the clique and its column in the supernode. */
    public int offset(int clique, int row, int column) {
        int own = tree.ownSize(clique);
        return row < own
                ? squareAt[clique] + column * own + row
                : belowAt[clique] + column * tree.separatorSize(clique) + row - own;
    }

    @Override
    public void forEachPosition(PositionVisitor visitor) {
        for (int s = 0; s < tree.cliques(); s++) {
            for (int column = 0; column < tree.ownSize(s); column++) {
                int v = tree.vertexAt(tree.first(s) + column);
                for (int row = column; row < tree.size(s); row++) {
                    visitor.visit(tree.vertexAt(tree.place(s, row)), v, offset(s, row, column));
                }
            }
        }
    }

    @Override
    public void mirror(Vector values) {
        for (int s = 0; s < tree.cliques(); s++) {
            square(values, s).mirrorLower();
        }
    }

    @Override
    public double dot(Vector a, Vector b) {
        int rest = size() - squares();
        return a.slice(0, squares()).dot(b.slice(0, squares()))
                + 2 * a.slice(squares(), rest).dot(b.slice(squares(), rest));
    }

    @Override
    public int packedSize() {
        return (int) tree.entries();
    }

    @Override
    public void pack(Vector values, double[] packed) {
        int at = 0;
        for (int s = 0; s < tree.cliques(); s++) {
            int own = tree.ownSize(s);
            int separator = tree.separatorSize(s);
            for (int column = 0; column < own; column++) {
                values.slice(offset(s, column, column), own - column).copyTo(packed, at);
                values.slice(offset(s, own, column), separator).copyTo(packed, at + own - column);
                at += own - column + separator;
            }
        }
    }
}
