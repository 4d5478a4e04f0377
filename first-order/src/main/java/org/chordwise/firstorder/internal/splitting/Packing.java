package org.chordwise.firstorder.internal.splitting;

import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/**
 * The blocks of X as one vector, with the same inner product: each lower triangle column by column, and the entries off the
 * diagonal times √2. A block of scalars has only its diagonal.
 */
final class Packing {
    static final double ROOT_TWO = Math.sqrt(2);

    private final Sdp sdp;
    private final int[] first;

    Packing(Sdp sdp) {
        this.sdp = sdp;
        first = new int[sdp.blocks.size() + 1];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            first[b + 1] = Math.addExact(first[b], Math.toIntExact(size(sdp.blocks.get(b))));
        }
    }

    static long size(BlockData block) {
        return block.order * (block.coupledOrder() + 1L) / 2;
    }

    int length() {
        return first[first.length - 1];
    }

    Vector block(Vector whole, int b) {
        return whole.slice(first[b], first[b + 1] - first[b]);
    }

    /** Takes row ≥ column. */
    int at(int b, int row, int column) {
        BlockData block = sdp.blocks.get(b);
        return first[b]
                + (block.coupledOrder() <= 1 ? row : (int) (column * (2L * block.order - column - 1) / 2) + row);
    }

    /** Receives a position of a block, and its index in the vector. */
    @FunctionalInterface
    interface Visitor {
        void visit(int row, int column, int index);
    }

    void forEach(int b, Visitor visitor) {
        BlockData block = sdp.blocks.get(b);
        for (int column = 0, index = first[b]; column < block.order; column++) {
            for (int row = column, end = block.coupledOrder() <= 1 ? column + 1 : block.order; row < end; row++) {
                visitor.visit(row, column, index++);
            }
        }
    }

    /** Sets the lower triangle of a square to √2 times the matrix. A projection on a cone does not mind the factor. */
    static void unpack(Vector packed, Matrix square) {
        for (int j = 0, at = 0, n = square.rows(); j < n; at += n - j, j++) {
            square.column(j).slice(j, n - j).copyFrom(packed.slice(at, n - j));
            square.set(j, j, ROOT_TWO * packed.get(at));
        }
    }

    /** The inverse of {@link #unpack}. */
    static void pack(Matrix square, Vector packed) {
        for (int j = 0, at = 0, n = square.rows(); j < n; at += n - j, j++) {
            packed.slice(at, n - j).copyFrom(square.column(j).slice(j, n - j));
            packed.set(at, square.get(j, j) / ROOT_TWO);
        }
    }
}
