package org.chordwise.spi.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;

/**
 * One block's part of the objective and of each constraint that touches it. Part t belongs to {@code constraints[t]},
 * and part {@link #OBJECTIVE} comes first. Within a part the entries are distinct, not zero, and in position order.
 */
public final class BlockData {
    public static final int OBJECTIVE = -1;

    public final int order;
    public final Cone cone;

    /** Ascending. */
    public final int[] constraints;

    public final Entries entries;

    /** Where the part of each constraint starts, and where the last ends. */
    private final int[] start;

    BlockData(int order, Cone cone, int[] constraints, int[] start, Entries entries) {
        this.order = order;
        this.cone = cone;
        this.constraints = constraints;
        this.start = start;
        this.entries = entries;
    }

    /** See {@link Cone#coupledOrder}. */
    public int coupledOrder() {
        return cone.coupledOrder(order);
    }

    public int parts() {
        return constraints.length;
    }

    public int from(int part) {
        return part == OBJECTIVE ? 0 : start[part];
    }

    public int to(int part) {
        return start[part + 1];
    }

    public int size(int part) {
        return to(part) - from(part);
    }

    /** The constraint of a part, or {@link #OBJECTIVE}. */
    public int matrix(int part) {
        return part == OBJECTIVE ? OBJECTIVE : constraints[part];
    }

    /** Receives an entry by its matrix, a constraint or {@link #OBJECTIVE}, and its index. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int matrix, int entry);
    }

    public void forEach(Visitor visitor) {
        for (int part = OBJECTIVE; part < parts(); part++) {
            for (int e = from(part), to = to(part), matrix = matrix(part); e < to; e++) {
                visitor.visit(matrix, e);
            }
        }
    }

    /** This block with constraint k renamed {@code number[k]}, or left out where that is negative. */
    public BlockData renumbered(int[] number) {
        BlockBuilder builder = new BlockBuilder();
        forEach((matrix, e) -> {
            if (matrix == OBJECTIVE || number[matrix] >= 0) {
                builder.add(
                        matrix == OBJECTIVE ? matrix : number[matrix],
                        entries.row[e],
                        entries.column[e],
                        entries.value[e]);
            }
        });
        return builder.build(order, cone);
    }

    /** The size of each diagonal entry of a point, as its cone measures it. */
    public double[] sizesOfDiagonal(Lookup point) {
        double[] sizes = new double[order];
        for (int v = 0; v < order; v++) {
            sizes[v] = Math.abs(point.get(v, v));
        }
        cone.spreadSizes(sizes);
        return sizes;
    }

    /** The vertices that an entry mentions, with those that their cones cannot do without, ascending. */
    public int[] neededVertices() {
        return cone.needed(mentionedVertices());
    }

    /** Memory follows the entries, however large the order is. */
    private int[] mentionedVertices() {
        int size = entries.size();
        if (order > 8L * size) {
            int[] ends = Arrays.copyOf(entries.row, 2 * size);
            System.arraycopy(entries.column, 0, ends, size, size);
            return Sorting.distinct(ends);
        }
        boolean[] seen = new boolean[order];
        for (int e = 0; e < size; e++) {
            seen[entries.row[e]] = true;
            seen[entries.column[e]] = true;
        }
        return IntStream.range(0, order).filter(v -> seen[v]).toArray();
    }

    /** This block on some of its vertices, ascending, which include all that an entry mentions. The entries keep their order. */
    public BlockData restrictedTo(int[] vertices) {
        int[] row = new int[entries.size()];
        int[] column = new int[row.length];
        for (int e = 0; e < row.length; e++) {
            row[e] = Arrays.binarySearch(vertices, entries.row[e]);
            column[e] = entries.column[e] == entries.row[e] ? row[e] : Arrays.binarySearch(vertices, entries.column[e]);
        }
        return new BlockData(
                vertices.length,
                cone.restrictedTo(vertices),
                constraints,
                start,
                new Entries(row, column, entries.value));
    }

    /** The aggregate sparsity pattern. */
    public Graph pattern() {
        return Graph.of(order, entries.row, entries.column);
    }

    /** This block with its objective multiplied by a power of two, or dropped by 0. */
    public BlockData withObjectiveTimes(double factor) {
        BlockBuilder builder = new BlockBuilder();
        forEach((matrix, e) -> builder.add(
                matrix, entries.row[e], entries.column[e], (matrix == OBJECTIVE ? factor : 1) * entries.value[e]));
        return builder.build(order, cone);
    }
}
