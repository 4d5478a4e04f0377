package org.chordwise.internal.conversion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;

/** The data of one block, dealt out to its cliques. A clique's vertices are numbered in the order of their places. */
final class CliqueBlocks {
    private final CliqueTree tree;
    private final CliqueBasis basis;
    private final BlockBuilder[] builders;

    CliqueBlocks(BlockData block, CliqueTree tree, CliqueBasis basis) {
        this.tree = tree;
        this.basis = basis;
        builders = new BlockBuilder[tree.cliques()];
        Arrays.setAll(builders, s -> new BlockBuilder());
        for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
            int matrix = block.matrix(part);
            int home = cliqueHolding(block.entries, block.from(part), block.to(part));
            if (basis == CliqueBasis.VERTICES) {
                block.entries.forEach(
                        block.from(part), block.to(part), (u, v, value) -> addEntry(matrix, home, u, v, value));
            } else {
                // Any matrix is a Laplacian plus its row sums, and each edge's term sees only a difference.
                block.entries.forEach(
                        block.from(part), block.to(part), (u, v, value) -> addEdge(matrix, home, u, v, -value));
                CliqueBasis.rowSums(block, part).forEach((v, sum) -> addEntry(matrix, home, v, v, sum));
            }
        }
    }

    private int cliqueOf(int home, int u, int v) {
        return home >= 0 ? home : tree.ownerOf(Math.min(tree.placeOf(u), tree.placeOf(v)));
    }

    private void addEntry(int matrix, int home, int u, int v, double value) {
        int s = cliqueOf(home, u, v);
        add(
                matrix,
                s,
                vector(s, tree.placeOf(u), CliqueBasis.NONE),
                vector(s, tree.placeOf(v), CliqueBasis.NONE),
                u == v ? value : 2 * value);
    }

    private void addEdge(int matrix, int home, int u, int v, double weight) {
        if (u != v) {
            int s = cliqueOf(home, u, v);
            int[] difference = vector(s, tree.placeOf(u), tree.placeOf(v));
            add(matrix, s, difference, difference, weight);
        }
    }

    /** The vector of one place, less that of another if there is one, in a clique's basis. */
    private int[] vector(int s, int place, int less) {
        return basis.difference(
                tree.size(s), tree.indexIn(s, place), less == CliqueBasis.NONE ? less : tree.indexIn(s, less));
    }

    private void add(int matrix, int s, int[] p, int[] q, double weight) {
        CliqueBasis.product(p, q, weight, (row, column, value) -> builders[s].add(matrix, row, column, value));
    }

    /** A clique that holds all the entries, or −1. If any does, so does the owner of their first place. */
    private int cliqueHolding(Entries entries, int from, int to) {
        int first = tree.vertices() - 1;
        for (int e = from; e < to; e++) {
            first = Math.min(first, Math.min(tree.placeOf(entries.row[e]), tree.placeOf(entries.column[e])));
        }
        int s = tree.ownerOf(first);
        for (int e = from; e < to; e++) {
            if (tree.indexIn(s, tree.placeOf(entries.row[e])) < 0
                    || tree.indexIn(s, tree.placeOf(entries.column[e])) < 0) {
                return -1;
            }
        }
        return s;
    }

    /** Equates each clique's separator with its partner's copy. It numbers the constraints from the given one, and returns the next. */
    int addOverlaps(int firstConstraint) {
        int constraint = firstConstraint;
        int[] partners = Partners.of(tree);
        for (int s = tree.cliques() - 1; s >= 0; s--) {
            if (partners[s] >= 0) {
                constraint = equate(s, partners[s], constraint);
            }
        }
        return constraint;
    }

    private int equate(int s, int partner, int firstConstraint) {
        int size = tree.separatorSize(s);
        int[][] here = new int[size][];
        int[][] there = new int[size][];
        for (int k = 0; k < size; k++) {
            int less = basis == CliqueBasis.VERTICES || k == size - 1 ? CliqueBasis.NONE : tree.separator(s, size - 1);
            here[k] = vector(s, tree.separator(s, k), less);
            there[k] = vector(partner, tree.separator(s, k), less);
        }
        int constraint = firstConstraint;
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++, constraint++) {
                // The long vector's squared length may add up the differences of all the vertices, and is matched when
                // X is joined.
                double weight = basis == CliqueBasis.DIFFERENCES && j == size - 1 ? 2.0 / tree.vertices() : 2;
                add(constraint, s, here[i], here[j], weight);
                add(constraint, partner, there[i], there[j], -weight);
            }
        }
        return constraint;
    }

    List<BlockData> build() {
        return IntStream.range(0, builders.length)
                .mapToObj(s -> builders[s].build(tree.size(s), Cone.SEMIDEFINITE))
                .toList();
    }
}
