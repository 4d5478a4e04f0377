package org.chordwise.internal.conversion;

import java.util.Map;
import java.util.TreeMap;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.EntrySink;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.BlockData;

/**
 * The basis in which a clique's block is held. Think of X as the Gram matrix of one vector for each vertex. Where the
 * constraints see only differences of these, as Laplacians do, the vectors can be long and nearly equal, and their Gram
 * matrix is ill-conditioned. The block is then that of its last vertex's vector and the others' differences from it.
 */
enum CliqueBasis {
    VERTICES,
    DIFFERENCES;

    /** Stands for no vertex, in a difference. */
    static final int NONE = -1;

    /** The share of the constraints that must see only differences. */
    private static final double MOSTLY = 0.9;

    static CliqueBasis suitedTo(BlockData block) {
        int invariant = 0;
        for (int part = 0; part < block.parts(); part++) {
            invariant += block.size(part) > 2 && rowSums(block, part).isEmpty() ? 1 : 0;
        }
        return invariant > MOSTLY * block.parts() ? DIFFERENCES : VERTICES;
    }

    /** The row sums of a part that are more than rounding, by vertex. */
    static Map<Integer, Double> rowSums(BlockData block, int part) {
        Map<Integer, double[]> sumAndSize = new TreeMap<>();
        block.entries.forEach(block.from(part), block.to(part), (row, column, value) -> {
            for (int vertex : row == column ? new int[] {row} : new int[] {row, column}) {
                Doubles.addScaled(sumAndSize.computeIfAbsent(vertex, key -> new double[2]), 1, new double[] {
                    value, Math.abs(value)
                });
            }
        });
        Map<Integer, Double> sums = new TreeMap<>();
        sumAndSize.forEach((vertex, pair) -> {
            if (Math.abs(pair[0]) > Math.ulp(pair[1])) {
                sums.put(vertex, pair[0]);
            }
        });
        return sums;
    }

    /** The vector of vertex a less that of vertex b, as indices of the basis; a complemented index is subtracted. */
    int[] difference(int size, int a, int b) {
        int last = size - 1;
        if (this == VERTICES) {
            return b == NONE ? new int[] {a} : new int[] {a, ~b};
        }
        if (b == NONE) {
            return a == last ? new int[] {last} : new int[] {a, last};
        }
        return a == last ? new int[] {~b} : b == last ? new int[] {a} : new int[] {a, ~b};
    }

    /** The vector of the basis with this index, as the clique's vertices; a complemented one is subtracted. */
    int[] vertices(int size, int index) {
        return this == VERTICES || index == size - 1 ? new int[] {index} : new int[] {index, ~(size - 1)};
    }

    /** Gives the entries of weight · (p qᵀ + q pᵀ) / 2, for vectors of signed indices. */
    static void product(int[] p, int[] q, double weight, EntrySink sink) {
        for (int i : p) {
            for (int j : q) {
                int row = i < 0 ? ~i : i;
                int column = j < 0 ? ~j : j;
                sink.accept(row, column, ((i < 0) == (j < 0) ? weight : -weight) / (row == column ? 1 : 2));
            }
        }
    }

    /** An entry of X between two of its vertices, from the clique's block. */
    double entry(Lookup block, int size, int a, int b) {
        int last = size - 1;
        if (this == VERTICES || (a == last && b == last)) {
            return block.get(a, b);
        }
        double small =
                a == last || b == last ? block.get(a, b) : block.get(a, b) + block.get(a, last) + block.get(last, b);
        return small + block.get(last, last);
    }
}
