package org.chordwise.linalg.supernodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/**
 * One machine's part of a {@link SparseFactor}: its {@link Subtrees}, and its terms of the top. One machine adds up those terms and
 * factors the top. The memory of the other machines' subtrees is never touched.
 */
public final class SubtreeFactor {
    private final Supernodes nodes;
    private final SparseFactor factor;
    private final int[] own;
    private final int[] top;

    public SubtreeFactor(Subtrees subtrees, int machine, Arena arena) {
        nodes = new Supernodes(new SupernodalLayout(subtrees.tree), subtrees.scheduleOf(machine), 1);
        factor = new SparseFactor(nodes, arena);
        factor.prepareSolves();
        own = subtrees.cliquesOf(machine);
        top = subtrees.cliquesOf(Subtrees.TOP);
    }

    /** The bytes that it uses. */
    public long bytes() {
        return Double.BYTES
                * held().mapToLong(s -> (long) nodes.tree.ownSize(s) * nodes.tree.size(s))
                        .sum();
    }

    private IntStream held() {
        return IntStream.concat(Arrays.stream(own), Arrays.stream(top));
    }

    public void clear() {
        held().forEach(s -> factor.clear(nodes.tree.first(s), nodes.tree.first(s + 1)));
    }

    /** As {@link SparseFactor#add}. */
    public void add(int column, int[] rows, double[] terms, int from, int to, double scale) {
        factor.add(column, rows, terms, from, to, scale);
    }

    /** Replaces one diagonal entry by a function of it. */
    public void mapDiagonal(int place, DoubleUnaryOperator function) {
        int s = nodes.tree.ownerOf(place);
        int at = nodes.layout.offset(s, place - nodes.tree.first(s), place - nodes.tree.first(s));
        factor.values.set(at, function.applyAsDouble(factor.values.get(at)));
    }

    /** Factors its subtrees, and subtracts their updates from its top. Returns false if they are not positive definite. */
    public boolean factorSubtrees(Worker worker) {
        return SparseCholesky.eliminate(nodes, factor.values, false, s -> !nodes.schedule.inTop(s), worker);
    }

    /** The same for the top, once it has the terms of all machines. */
    public boolean factorTop(Worker worker) {
        return SparseCholesky.eliminate(nodes, factor.values, false, nodes.schedule::inTop, worker);
    }

    /** The squares and the rectangles below them, clique by clique. */
    private List<Vector> piecesOfTop() {
        List<Vector> pieces = new ArrayList<>();
        for (int s : top) {
            int columns = nodes.tree.ownSize(s);
            pieces.add(factor.values.slice(nodes.layout.squareOffset(s), columns * columns));
            pieces.add(factor.values.slice(nodes.layout.belowOffset(s), columns * nodes.tree.separatorSize(s)));
        }
        return pieces;
    }

    /** Its terms of the top. A piece that it has no part in is empty. */
    public List<double[]> termsOfTop() {
        return piecesOfTop().stream()
                .map(Vector::toArray)
                .map(terms -> Arrays.stream(terms).allMatch(term -> term == 0) ? new double[0] : terms)
                .toList();
    }

    /** Adds another machine's {@link #termsOfTop}. */
    public void addToTop(List<double[]> terms) {
        List<Vector> pieces = piecesOfTop();
        for (int k = 0; k < pieces.size(); k++) {
            double[] piece = terms.get(k);
            for (int at = 0; at < piece.length; at++) {
                pieces.get(k).add(at, piece[at]);
            }
        }
    }

    /** The steps of v = N⁻¹ v that belong to its subtrees, or to the top. */
    public void forward(boolean ofTop, double[] v, Arena scratch) {
        factor.forward(ofTop ? top : own, v, scratch);
    }

    /** The same for v = N⁻ᵀ v, in which the top comes first. */
    public void backward(boolean ofTop, double[] v, Arena scratch) {
        factor.backward(ofTop ? top : own, v, scratch);
    }
}
