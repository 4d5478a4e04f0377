package org.chordwise.spi.model;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.ExactSum;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.Entries;

/** Collects the entries of one block in any order. */
public final class BlockBuilder {
    /** Decides the value of a position that one matrix was given more than once. */
    @FunctionalInterface
    public interface Repeats {
        /** Takes the values, and the numbers of the calls of {@link #add} that gave them, ascending. */
        double resolve(double[] values, int[] calls);
    }

    /** A block, and whether its entries are the exact sums of their terms. */
    public record Summed(BlockData data, boolean exact) {}

    private final IntList matrices = new IntList();
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private final DoubleList values = new DoubleList();

    /** The matrices of rank one whose entries were rounded, by the first of their calls. A sum goes back to their factors. */
    private final NavigableMap<Integer, Dyad> roundedDyads = new TreeMap<>();

    /** Whether the calls so far are what a block holds: distinct, not zero, and in its order. Most files and reductions keep that. */
    private boolean isFinished = true;

    private int lastMatrix = Integer.MIN_VALUE;
    private long lastPosition;

    /** Adds to both (row, column) and its mirror, in a constraint or {@link BlockData#OBJECTIVE}. */
    public void add(int matrix, int row, int column, double value) {
        long position = Entries.position(row, column);
        isFinished &= value != 0 && (matrix > lastMatrix || (matrix == lastMatrix && position > lastPosition));
        lastMatrix = matrix;
        lastPosition = position;
        matrices.add(matrix);
        rows.add(Math.max(row, column));
        columns.add(Math.min(row, column));
        values.add(value);
    }

    public int size() {
        return values.size();
    }

    /** Adds the entries of a matrix of rank one. Each is its exact product, rounded once. */
    public void add(int matrix, Dyad dyad) {
        int firstCall = size();
        int[] vertices = dyad.vertices();
        ExactSum product = new ExactSum();
        boolean exact = true;
        for (int j = 0; j < vertices.length; j++) {
            for (int i = j; i < vertices.length; i++) {
                product.clear().addProduct(dyad.scale(), dyad.values()[i], dyad.values()[j]);
                exact = exact && product.needsNoRounding();
                add(matrix, vertices[i], vertices[j], product.rounded());
            }
        }
        if (!exact) {
            roundedDyads.put(firstCall, dyad);
        }
    }

    public BlockBuilder copy() {
        return copy(true);
    }

    /** A builder with the entries of the constraints alone. */
    public BlockBuilder withoutObjective() {
        return copy(false);
    }

    private BlockBuilder copy(boolean withObjective) {
        BlockBuilder copy = new BlockBuilder();
        for (int call = 0; call < size(); call++) {
            if (withObjective || matrices.get(call) != BlockData.OBJECTIVE) {
                Dyad dyad = roundedDyads.isEmpty() ? null : roundedDyads.get(call);
                if (dyad != null) {
                    copy.roundedDyads.put(copy.size(), dyad);
                }
                copy.add(matrices.get(call), rows.get(call), columns.get(call), values.get(call));
            }
        }
        return copy;
    }

    /** Repeated entries add up exactly, and each sum is rounded once, which the proofs allow for. */
    public BlockData build(int order, Cone cone) {
        return sum(order, cone).data();
    }

    /** The same, and whether anything was rounded. */
    public Summed sum(int order, Cone cone) {
        ExactSum sum = new ExactSum();
        boolean[] exact = {roundedDyads.isEmpty()};
        BlockData data = build(order, cone, (repeated, calls) -> {
            sum.clear();
            for (int call : calls) {
                addExactValue(call, sum);
            }
            exact[0] = exact[0] && sum.needsNoRounding();
            return sum.rounded();
        });
        return new Summed(data, exact[0]);
    }

    private void addExactValue(int call, ExactSum sum) {
        Map.Entry<Integer, Dyad> last = roundedDyads.isEmpty() ? null : roundedDyads.floorEntry(call);
        if (last != null && call - last.getKey() < last.getValue().entries()) {
            last.getValue().addEntryTo(sum, rows.get(call), columns.get(call));
        } else {
            sum.add(values.get(call));
        }
    }

    public BlockData build(int order, Cone cone, Repeats repeats) {
        return isFinished
                ? block(
                        order,
                        cone,
                        matrices.toArray(),
                        new Entries(rows.toArray(), columns.toArray(), values.toArray()))
                : merged(order, cone, repeats);
    }

    private BlockData merged(int order, Cone cone, Repeats repeats) {
        int[] sorted = sorted();
        int[] matrixOf = new int[sorted.length];
        int[] row = new int[sorted.length];
        int[] column = new int[sorted.length];
        double[] value = new double[sorted.length];
        int size = 0;
        for (int from = 0, to; from < sorted.length; from = to) {
            int call = sorted[from];
            int matrix = matrices.get(call);
            to = from + 1;
            while (to < sorted.length && matrices.get(sorted[to]) == matrix && position(sorted[to]) == position(call)) {
                to++;
            }
            value[size] = to == from + 1 ? values.get(call) : resolve(Arrays.copyOfRange(sorted, from, to), repeats);
            if (value[size] != 0) {
                matrixOf[size] = matrix;
                row[size] = rows.get(call);
                column[size++] = columns.get(call);
            }
        }
        Entries entries = size == sorted.length
                ? new Entries(row, column, value)
                : new Entries(Arrays.copyOf(row, size), Arrays.copyOf(column, size), Arrays.copyOf(value, size));
        return block(order, cone, matrixOf, entries);
    }

    private static BlockData block(int order, Cone cone, int[] matrixOf, Entries entries) {
        IntList constraints = new IntList();
        IntList start = new IntList();
        for (int e = 0, size = entries.size(), last = BlockData.OBJECTIVE; e < size; last = matrixOf[e++]) {
            if (matrixOf[e] != last) {
                constraints.add(matrixOf[e]);
                start.add(e);
            }
        }
        start.add(entries.size());
        return new BlockData(order, cone, constraints.toArray(), start.toArray(), entries);
    }

    private double resolve(int[] calls, Repeats repeats) {
        double[] repeated = new double[calls.length];
        Arrays.setAll(repeated, k -> values.get(calls[k]));
        return repeats.resolve(repeated, calls);
    }

    private long position(int call) {
        return (long) columns.get(call) << 32 | rows.get(call);
    }

    /** By counting, unless the matrices outnumber the calls, as in one of many small blocks. */
    private static int[] orderOf(int[] matrices) {
        int[] keys = new int[matrices.length];
        int largest = 0;
        for (int call = 0; call < keys.length; call++) {
            keys[call] = matrices[call] - BlockData.OBJECTIVE;
            largest = Math.max(largest, keys[call]);
        }
        if (largest / 4 <= keys.length) {
            return new Sorting.Buckets(keys, largest + 1).items;
        }
        long[] wide = new long[keys.length];
        Arrays.setAll(wide, call -> keys[call]);
        return Sorting.order(wide);
    }

    /** The calls by matrix, then position. */
    private int[] sorted() {
        int[] byMatrix = matrices.toArray();
        int[] sorted = orderOf(byMatrix);
        for (int from = 0, to; from < sorted.length; from = to) {
            boolean ascending = true;
            for (to = from + 1; to < sorted.length && byMatrix[sorted[to]] == byMatrix[sorted[from]]; to++) {
                ascending &= position(sorted[to - 1]) <= position(sorted[to]);
            }
            if (!ascending) {
                int[] calls = Arrays.copyOfRange(sorted, from, to);
                long[] positions = new long[calls.length];
                Arrays.setAll(positions, k -> position(calls[k]));
                int[] order = Sorting.order(positions);
                for (int k = 0; k < calls.length; k++) {
                    sorted[from + k] = calls[order[k]];
                }
            }
        }
        return sorted;
    }
}
