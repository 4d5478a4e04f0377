package org.chordwise.modelling.internal.algebra;

import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.chordwise.InvalidInputException;

/** The operations that move, pick or add up entries. */
public final class Rearrangement {
    private Rearrangement() {}

    private static Table moved(Affine a, long rows, long columns, LongUnaryOperator target) {
        Combination moved = new Combination(rows, columns);
        moved.addAll(a.sparse(), target, 1, 0);
        return moved.build();
    }

    public static Affine transpose(Affine a) {
        return a instanceof Unknowns whole && whole.reading == Unknowns.Reading.SYMMETRIC
                ? a
                : moved(a, a.columns, a.rows, a::mirrorOf);
    }

    /** The same entries, row after row, in a shape of the same size. */
    public static Table reshape(Affine a, long rows, long columns) {
        if (rows < 1 || columns < 1 || rows * columns != a.size()) {
            throw new InvalidInputException("Cannot make " + Wording.withShape(a) + " a " + rows + " × " + columns
                    + " matrix: the shapes do not fit");
        }
        return moved(a, rows, columns, position -> position);
    }

    public static Table total(Affine a) {
        return moved(a, 1, 1, position -> 0);
    }

    public static Table rowSums(Affine a) {
        return moved(a, a.rows, 1, a::rowOf);
    }

    public static Table columnSums(Affine a) {
        return moved(a, a.columns, 1, a::columnOf);
    }

    public static Table onDiagonal(Affine vector) {
        return moved(vector, vector.rows, vector.rows, i -> i * vector.rows + i);
    }

    public static Table diagonal(Affine a) {
        Wording.requireSquare("A diagonal or a trace", a);
        Sparse source = a.sparse();
        Combination diagonal = new Combination(a.rows, 1).of(a);
        for (int i = 0; i < a.rows; i++) {
            diagonal.add(i, source, source.find(a.at(i, i)), 1);
        }
        return diagonal.build();
    }

    public static Affine entry(Affine a, int row, int column) {
        if (row < 0 || row >= a.rows || column < 0 || column >= a.columns) {
            throw outside("Entry (" + row + ", " + column + ")", a);
        }
        long position = a.at(row, column);
        if (a instanceof Unknowns whole && whole.reading != Unknowns.Reading.IMAGINARY) {
            return new Unknown(Objects.requireNonNull(a.scope), whole.key(position, 0));
        }
        Combination entry = new Combination(1, 1);
        entry.add(0, a.sparse(), a.sparse().find(position), 1);
        return entry.build();
    }

    /** Each range is from its first index to before its second. */
    public static Table slice(Affine a, int top, int bottom, int left, int right) {
        if (top < 0 || top >= bottom || bottom > a.rows || left < 0 || left >= right || right > a.columns) {
            throw outside("The slice [" + top + ", " + bottom + ") × [" + left + ", " + right + ") is empty or", a);
        }
        Sparse source = a.sparse();
        long width = (long) right - left;
        Combination slice = new Combination(bottom - top, width).of(a);
        for (int i = top; i < bottom; i++) {
            long first = a.at(i, left);
            for (long e = source.firstFrom(first), end = source.firstFrom(first + width); e < end; e++) {
                slice.add((i - top) * width + source.position(e) - first, source, e, 1);
            }
        }
        return slice.build();
    }

    /** The submatrix on any rows and columns, in their order. */
    public static Table select(Affine a, int[] rows, int[] columns) {
        if (rows.length == 0 || columns.length == 0) {
            throw new InvalidInputException("A selection from " + Wording.of(a) + " needs at least one index");
        }
        return Products.matrix(Products.matrix(picking(rows, a.rows, a), a), transpose(picking(columns, a.columns, a)));
    }

    /** The matrix whose row k is row indices[k] of the identity. */
    private static Table picking(int[] indices, int order, Affine from) {
        Combination picking = new Combination(indices.length, order);
        for (int k = 0; k < indices.length; k++) {
            if (indices[k] < 0 || indices[k] >= order) {
                throw outside("Index " + indices[k], from);
            }
            picking.add((long) k * order + indices[k], Table.ONE, 0, 1);
        }
        return picking.build();
    }

    private static IndexOutOfBoundsException outside(String what, Affine a) {
        return new IndexOutOfBoundsException(what + " is outside " + Wording.withShape(a));
    }

    /** One below another, or else side by side. */
    public static Table stack(List<? extends Affine> parts, boolean vertical) {
        if (parts.isEmpty()) {
            throw new InvalidInputException("There is nothing to stack");
        }
        Affine first = parts.get(0);
        long length = 0;
        for (Affine part : parts) {
            if (vertical ? part.columns != first.columns : part.rows != first.rows) {
                throw Wording.mismatch(vertical ? "stack" : "put side by side", first, part);
            }
            length += vertical ? part.rows : part.columns;
        }
        long columns = vertical ? first.columns : length;
        Combination stack = new Combination(vertical ? length : first.rows, columns);
        long next = 0;
        for (Affine part : parts) {
            long corner = next;
            stack.addAll(part.sparse(), at -> corner + part.rowOf(at) * columns + part.columnOf(at), 1, 0);
            next += vertical ? part.size() : part.columns;
        }
        return stack.build();
    }
}
