package org.chordwise.linalg.supernodal;

import java.util.function.DoubleUnaryOperator;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.natives.Natives;
import org.chordwise.natives.SupernodalSolves;
import org.jspecify.annotations.Nullable;

/** A sparse symmetric matrix on a chordal pattern, by places, and then its Cholesky factor N in the same memory. */
public final class SparseFactor {
    private final Supernodes nodes;
    private final CliqueTree tree;
    final Vector values;
    private final int largestClique;
    private @Nullable SupernodalSolves solves;

    public SparseFactor(CliqueTree tree, int threads, Arena arena) {
        this(new Supernodes(new SupernodalLayout(tree), threads), arena);
        values.clear();
    }

    /** Touches none of its memory. */
    SparseFactor(Supernodes nodes, Arena arena) {
        this.nodes = nodes;
        tree = nodes.tree;
        largestClique = tree.largestClique();
        values = arena.vector(nodes.layout.size());
    }

    /** Clears the columns {@code from .. to}. */
    public void clear(int from, int to) {
        for (int first = from, end; first < to; first = end) {
            int s = tree.ownerOf(first);
            end = Math.min(to, tree.first(s + 1));
            nodes.layout
                    .square(values, s)
                    .columns(first - tree.first(s), end - first)
                    .clear();
            nodes.layout
                    .below(values, s)
                    .columns(first - tree.first(s), end - first)
                    .clear();
        }
    }

    /** Adds scale · terms[k] in row rows[k] of a column, for k in {@code from .. to}. Rows ascend, from the diagonal. */
    public void add(int column, int[] rows, double[] terms, int from, int to, double scale) {
        int s = tree.ownerOf(column);
        int first = tree.first(s);
        int end = tree.first(s + 1);
        int square = nodes.layout.offset(s, 0, column - first) - first;
        int k = from;
        for (; k < to && rows[k] < end; k++) {
            values.add(square + rows[k], scale * terms[k]);
        }
        int below = nodes.layout.belowOffset(s) + (column - first) * tree.separatorSize(s);
        for (int at = 0; k < to; k++, at++) {
            at = tree.indexInSeparator(s, rows[k], at);
            values.add(below + at, scale * terms[k]);
        }
    }

    /** Adds to the entry between two vertices, which must be on the pattern. */
    void addBetween(int u, int v, double value) {
        values.add(nodes.layout.offsetOf(u, v), value);
    }

    /** Replaces each diagonal entry by a function of it. */
    public void mapDiagonal(DoubleUnaryOperator function) {
        for (int s = 0; s < tree.cliques(); s++) {
            int own = tree.ownSize(s);
            for (int k = 0, at = nodes.layout.squareOffset(s); k < own; k++, at += own + 1) {
                values.set(at, function.applyAsDouble(values.get(at)));
            }
        }
    }

    /** Overwrites the matrix with its factor, or returns false if it is not positive definite. */
    public boolean factor(Worker worker) {
        return SparseCholesky.plain(nodes, values, worker);
    }

    /** Lists the cliques for the native solves, when the first is asked for. */
    void prepareSolves() {
        if (solves == null && Natives.available()) {
            solves = new SupernodalSolves(tree.vertices(), tree.cliques(), values.length());
            for (int s = 0; s < tree.cliques(); s++) {
                solves.add(
                        tree.first(s),
                        tree.ownSize(s),
                        tree.separatorPlaces(s),
                        nodes.layout.squareOffset(s),
                        nodes.layout.belowOffset(s));
            }
        }
    }

    /** Returns N⁻¹ v. Each group of subtrees works on a copy of v, and then adds what it took from the top. */
    public double[] solve(double[] v, Worker worker) {
        prepareSolves();
        int[][] groups = nodes.schedule.groups;
        double[][] copies = new double[groups.length][];
        worker.forEach(groups.length, (group, serial) -> {
            double[] own = new double[v.length];
            for (int s : groups[group]) {
                System.arraycopy(v, tree.first(s), own, tree.first(s), tree.ownSize(s));
            }
            forward(groups[group], own, serial.scratch());
            copies[group] = own;
        });
        double[] result = new double[v.length];
        for (int s : nodes.schedule.top) {
            System.arraycopy(v, tree.first(s), result, tree.first(s), tree.ownSize(s));
        }
        for (double[] copy : copies) {
            Doubles.addScaled(result, 1, copy);
        }
        forward(nodes.schedule.top, result, worker.scratch());
        return result;
    }

    void forward(int[] cliques, double[] v, Arena scratch) {
        if (solves != null) {
            solves.forward(cliques, values.address(), v);
            return;
        }
        long mark = scratch.mark();
        Vector buffer = scratch.vector(largestClique);
        for (int s : cliques) {
            Vector own = buffer.slice(0, tree.ownSize(s));
            Vector update = buffer.slice(own.length(), tree.separatorSize(s));
            own.copyFrom(v, tree.first(s));
            own.solve(nodes.layout.square(values, s));
            own.copyTo(v, tree.first(s));
            update.multiply(1, nodes.layout.below(values, s), own, 0);
            for (int k = 0; k < update.length(); k++) {
                v[tree.separator(s, k)] -= update.get(k);
            }
        }
        scratch.release(mark);
    }

    /** Returns N⁻ᵀ v. */
    public double[] solveTransposed(double[] v, Worker worker) {
        prepareSolves();
        double[] result = v.clone();
        int[][] groups = nodes.schedule.groups;
        backward(nodes.schedule.top, result, worker.scratch());
        worker.forEach(groups.length, (group, serial) -> backward(groups[group], result, serial.scratch()));
        return result;
    }

    void backward(int[] cliques, double[] v, Arena scratch) {
        if (solves != null) {
            solves.backward(cliques, values.address(), v);
            return;
        }
        long mark = scratch.mark();
        Vector buffer = scratch.vector(largestClique);
        for (int at = cliques.length - 1; at >= 0; at--) {
            int s = cliques[at];
            Vector own = buffer.slice(0, tree.ownSize(s));
            Vector known = buffer.slice(own.length(), tree.separatorSize(s));
            own.copyFrom(v, tree.first(s));
            for (int k = 0; k < known.length(); k++) {
                known.set(k, v[tree.separator(s, k)]);
            }
            own.multiply(-1, nodes.layout.below(values, s).transposed(), known, 1);
            own.solve(nodes.layout.square(values, s).transposed());
            own.copyTo(v, tree.first(s));
        }
        scratch.release(mark);
    }
}
