package org.chordwise.linalg.supernodal;

import org.chordwise.linalg.blas.Vector;

/** A diagonal matrix, stored as its diagonal. */
public record DiagonalLayout(int order) implements Layout {
    @Override
    public int size() {
        return order;
    }

    @Override
    public int placeOf(int vertex) {
        return vertex;
    }

    @Override
    public int offsetOf(int u, int v) {
        return u == v ? u : -1;
    }

    @Override
    public void forEachPosition(PositionVisitor visitor) {
        for (int v = 0; v < order; v++) {
            visitor.visit(v, v, v);
        }
    }

    @Override
    public void mirror(Vector values) {
        // No entry is stored twice.
    }

    @Override
    public double dot(Vector a, Vector b) {
        return a.dot(b);
    }

    @Override
    public int packedSize() {
        return order;
    }

    @Override
    public void pack(Vector values, double[] packed) {
        values.copyTo(packed, 0);
    }
}
