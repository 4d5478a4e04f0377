package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.DirectSum;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.EntrySink;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A sparse V whose orthonormal columns span the vectors that are orthogonal to some given ones. For one vector f they are
 * Haar wavelets: f's support is halved again and again, and each division into L and R gives the column
 * f_L / ‖f_L‖² − f_R / ‖f_R‖². So a vertex is in only log₂ n columns, and no error grows on the way through V.
 */
final class FaceBasis {
    /** A vector that the columns so far see less of than this share lies in the span of the earlier ones. */
    private static final double DEPENDENT = 1e-10;

    private final int order;

    /** The columns by their own numbers. One that a later vector has used up is null. */
    private final List<@Nullable SparseRow> made = new ArrayList<>();

    /** For each vertex, the columns that have had it. */
    private final IntList[] columnsOf;

    private final Accumulator sum;
    private SparseRow[] columns = {};
    private SparseRow[] rows = {};

    FaceBasis(int order, List<SparseRow> excluded) {
        this.order = order;
        sum = new Accumulator(order);
        columnsOf = new IntList[order];
        for (int v = 0; v < order; v++) {
            columnsOf[v] = new IntList();
            addColumn(new SparseRow(new long[] {v}, new double[] {1}, 0));
        }
        excluded.stream().sorted(Comparator.comparingInt(f -> f.keys.length)).forEach(this::exclude);
        columns = made.stream().filter(Objects::nonNull).toArray(SparseRow[]::new);
        rows = transposed(columns, order);
    }

    private void addColumn(SparseRow column) {
        for (long v : column.keys) {
            columnsOf[(int) v].add(made.size());
        }
        made.add(column);
    }

    private void exclude(SparseRow f) {
        TreeMap<Integer, Double> overlaps = new TreeMap<>();
        for (int e = 0; e < f.keys.length; e++) {
            IntList holders = columnsOf[(int) f.keys[e]];
            for (int at = 0; at < holders.size(); at++) {
                SparseRow column = made.get(holders.get(at));
                if (column != null) {
                    overlaps.merge(holders.get(at), f.values[e] * column.get(f.keys[e]), Double::sum);
                }
            }
        }
        double least = DEPENDENT * Doubles.norm(f.values);
        List<SparseRow> pieces = new ArrayList<>();
        overlaps.forEach((number, overlap) -> {
            if (Math.abs(overlap) > least) {
                sum.add(overlap, Objects.requireNonNull(made.set(number, null)));
                pieces.add(sum.drain());
            }
        });
        if (!pieces.isEmpty()) {
            divide(pieces);
        }
    }

    /** Adds the wavelets of orthogonal pieces, and returns their sum. */
    private SparseRow divide(List<SparseRow> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        SparseRow left = divide(pieces.subList(0, pieces.size() / 2));
        SparseRow right = divide(pieces.subList(pieces.size() / 2, pieces.size()));
        double ratio = Doubles.norm(right.values) / Doubles.norm(left.values);
        double length = Math.hypot(Doubles.norm(left.values), Doubles.norm(right.values));
        sum.add(ratio / length, left);
        sum.add(-1 / ratio / length, right);
        addColumn(sum.drain());
        return left.minus(-1, right);
    }

    private static SparseRow[] transposed(SparseRow[] vectors, int length) {
        int[] count = new int[length];
        for (SparseRow vector : vectors) {
            for (long key : vector.keys) {
                count[(int) key]++;
            }
        }
        SparseRow[] result = new SparseRow[length];
        Arrays.setAll(result, k -> new SparseRow(new long[count[k]], new double[count[k]], 0));
        for (int j = vectors.length - 1; j >= 0; j--) {
            for (int e = 0; e < vectors[j].keys.length; e++) {
                int k = (int) vectors[j].keys[e];
                result[k].keys[--count[k]] = j;
                result[k].values[count[k]] = vectors[j].values[e];
            }
        }
        return result;
    }

    int size() {
        return columns.length;
    }

    /** Whether V only selects vertices. */
    boolean selects() {
        return Arrays.stream(columns).allMatch(column -> column.keys.length == 1);
    }

    /** Gives the entries of Vᵀ F V, for the matrix F of a range of entries. */
    void reduce(Entries entries, int from, int to, EntrySink sink) {
        // The rows of F, then those of F V, and last those of Vᵀ (F V).
        TreeMap<Integer, IntList> entriesAt = new TreeMap<>();
        for (int e = from; e < to; e++) {
            entriesAt.computeIfAbsent(entries.row[e], v -> new IntList()).add(e);
            if (entries.row[e] != entries.column[e]) {
                entriesAt.computeIfAbsent(entries.column[e], v -> new IntList()).add(e);
            }
        }
        Map<Integer, SparseRow> images = new HashMap<>();
        TreeMap<Integer, IntList> verticesOfColumn = new TreeMap<>();
        entriesAt.forEach((v, listed) -> {
            for (int e : listed.toArray()) {
                sum.add(entries.value[e], rows[entries.row[e] + entries.column[e] - v]);
            }
            images.put(v, sum.drain());
            for (long column : rows[v].keys) {
                verticesOfColumn
                        .computeIfAbsent((int) column, j -> new IntList())
                        .add(v);
            }
        });
        verticesOfColumn.forEach((j, vertices) -> {
            for (int v : vertices.toArray()) {
                sum.add(rows[v].get(j), Objects.requireNonNull(images.get(v)));
            }
            SparseRow column = sum.drain();
            for (int e = 0; e < column.keys.length; e++) {
                if (column.keys[e] >= j) {
                    sink.accept((int) column.keys[e], j, column.values[e]);
                }
            }
        });
    }

    /** V R Vᵀ. Unless V only selects, it is held in full. */
    SymmetricMatrix expand(SymmetricMatrix reduced) {
        if (selects()) {
            int[] kept = Arrays.stream(columns)
                    .mapToInt(column -> (int) column.keys[0])
                    .toArray();
            return DirectSum.of(order, List.of(reduced), List.of(kept));
        }
        double[] half = timesTransposed(Completion.squareOf(size(), reduced), size());
        return Completion.ofSquare(order, timesTransposed(half, order));
    }

    /** (V A)ᵀ, for a column-major A with so many columns. */
    private double[] timesTransposed(double[] a, int count) {
        double[] result = new double[count * order];
        for (int j = 0; j < count; j++) {
            for (int v = 0; v < order; v++) {
                double entry = 0;
                for (int e = 0; e < rows[v].keys.length; e++) {
                    entry += rows[v].values[e] * a[(int) rows[v].keys[e] + j * size()];
                }
                result[j + v * count] = entry;
            }
        }
        return result;
    }
}
