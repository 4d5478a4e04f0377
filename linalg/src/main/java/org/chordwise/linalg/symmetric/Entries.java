package org.chordwise.linalg.symmetric;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.ExactSum;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;

/** A sparse symmetric matrix as a list of entries with row ≥ column. Entries at one position add up. */
public final class Entries {
    public static final Entries NONE = new Entries(new int[0], new int[0], new double[0]);

    public final int[] row;
    public final int[] column;
    public final double[] value;

    public Entries(int[] row, int[] column, double[] value) {
        this.row = row;
        this.column = column;
        this.value = value;
    }

    /** A multiple of the identity. */
    public static Entries scaledIdentity(int order, double scale) {
        int[] vertices = Permutations.identity(order);
        return scale == 0 ? NONE : new Entries(vertices, vertices, Doubles.filled(order, scale));
    }

    /** Collects entries from either triangle. */
    public static final class Builder implements EntrySink {
        private final IntList rows = new IntList();
        private final IntList columns = new IntList();
        private final DoubleList values = new DoubleList();

        @Override
        public void accept(int row, int column, double value) {
            rows.add(Math.max(row, column));
            columns.add(Math.min(row, column));
            values.add(value);
        }

        public int size() {
            return values.size();
        }

        public Entries build() {
            return new Entries(rows.toArray(), columns.toArray(), values.toArray());
        }
    }

    public int size() {
        return value.length;
    }

    /** A key that orders positions by column, then row. */
    public long position(int entry) {
        return position(row[entry], column[entry]);
    }

    public static long position(int row, int column) {
        return (long) Math.min(row, column) << 32 | Math.max(row, column);
    }

    /** The entry's weight in an inner product: it stands twice in the matrix if it is off the diagonal. */
    public double weight(int entry) {
        return row[entry] == column[entry] ? value[entry] : 2 * value[entry];
    }

    /** One entry's part of ‖D A D‖², where this is A and d is the diagonal of D. */
    public double scaledSquare(int entry, double[] d) {
        double scale = d[row[entry]] * d[column[entry]];
        return (scale * weight(entry)) * (scale * value[entry]);
    }

    public void forEach(int from, int to, EntrySink sink) {
        for (int e = from; e < to; e++) {
            sink.accept(row[e], column[e], value[e]);
        }
    }

    public void forEach(EntrySink sink) {
        forEach(0, size(), sink);
    }

    /** The inner product of the entries {@code from .. to} with a matrix. */
    public double dot(int from, int to, Lookup matrix) {
        double sum = 0;
        for (int e = from; e < to; e++) {
            sum += weight(e) * matrix.get(row[e], column[e]);
        }
        return sum;
    }

    public Entries renamed(int[] vertices) {
        Builder builder = new Builder();
        forEach(builder.through(vertices));
        return builder.build();
    }

    /** The same matrix in the order of positions, with one entry for each that is not zero: its sum, rounded once. */
    public Entries merged() {
        return summed((sum, entry) -> entry.accept(sum.rounded()));
    }

    /** Exactly the same matrix, without the terms that cancel. A position whose sum is not a double keeps a few entries. */
    public Entries condensed() {
        return summed(ExactSum::forEachPart);
    }

    private Entries summed(BiConsumer<ExactSum, DoubleConsumer> writer) {
        long[] positions = new long[size()];
        Arrays.setAll(positions, this::position);
        int[] sorted = Sorting.order(positions);
        Builder result = new Builder();
        ExactSum sum = new ExactSum();
        for (int at = 0; at < sorted.length; at++) {
            int e = sorted[at];
            sum.add(value[e]);
            if (at + 1 == sorted.length || positions[sorted[at + 1]] != positions[e]) {
                writer.accept(sum, entry -> {
                    if (entry != 0) {
                        result.accept(row[e], column[e], entry);
                    }
                });
                sum.clear();
            }
        }
        return result.build();
    }

    /** The diagonal of a matrix of this order. Each entry is its sum, rounded once. */
    public double[] diagonal(int order) {
        double[] diagonal = new double[order];
        for (int e = 0; e < size(); e++) {
            if (row[e] == column[e] && diagonal[row[e]] != 0) {
                return merged().diagonal(order);
            }
            diagonal[row[e]] += row[e] == column[e] ? value[e] : 0;
        }
        return diagonal;
    }

    /** Reads by bisection. */
    public Lookup lookup() {
        Entries merged = merged();
        long[] positions = new long[merged.size()];
        Arrays.setAll(positions, merged::position);
        return (i, j) -> {
            int found = Arrays.binarySearch(positions, position(i, j));
            return found < 0 ? 0 : merged.value[found];
        };
    }
}
