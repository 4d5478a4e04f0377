package org.chordwise.linalg.supernodal;

import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.symmetric.Entries;

/** Where the entries of a symmetric matrix on some pattern stand in one flat vector. */
public interface Layout {
    /** Receives a position of the pattern as two vertices, and its offset. */
    @FunctionalInterface
    interface PositionVisitor {
        void visit(int u, int v, int offset);
    }

    int order();

    int size();

    /** The place of a vertex in the elimination order. */
    int placeOf(int vertex);

    /** The offset of the lower copy of the entry between two vertices, or −1 if it is off the pattern. */
    int offsetOf(int u, int v);

    /** Visits each position once, at the offset of its lower copy. */
    void forEachPosition(PositionVisitor visitor);

    /** Sets the upper copies of the entries that are stored twice. */
    void mirror(Vector values);

    /** The number of positions. */
    int packedSize();

    /** Copies the lower copies to the heap, in the order of {@link #forEachPosition}. */
    void pack(Vector values, double[] packed);

    /** The values at their offsets again, with the upper copies left at zero. */
    default double[] unpack(double[] packed) {
        double[] values = new double[size()];
        int[] next = {0};
        forEachPosition((u, v, offset) -> values[offset] = packed[next[0]++]);
        return values;
    }

    /** The trace inner product. */
    double dot(Vector a, Vector b);

    /** The entries of a heap copy of the values that are not zero. */
    default Entries nonzeros(double[] values) {
        Entries.Builder entries = new Entries.Builder();
        forEachPosition((u, v, offset) -> {
            if (values[offset] != 0) {
                entries.accept(u, v, values[offset]);
            }
        });
        return entries.build();
    }
}
