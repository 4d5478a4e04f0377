package org.chordwise.modelling.internal.algebra;

import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix whose entries are affine in the unknowns. A scalar is 1 × 1, and a vector is a column. Entry (i, j) has the
 * position i · columns + j.
 */
public abstract sealed class Affine permits Sparse, Sum {
    public final int rows;
    public final int columns;

    /** Where its unknowns come from, or null for a constant. */
    public final @Nullable Scope scope;

    Affine(int rows, int columns, @Nullable Scope scope) {
        this.rows = rows;
        this.columns = columns;
        this.scope = scope;
    }

    /** The same matrix with entries that can be read. */
    public abstract Sparse sparse();

    public final boolean isConstant() {
        return scope == null;
    }

    public final long size() {
        return (long) rows * columns;
    }

    public final long at(int row, int column) {
        return (long) row * columns + column;
    }

    public final int rowOf(long position) {
        return (int) (position / columns);
    }

    public final int columnOf(long position) {
        return (int) (position % columns);
    }

    /** The position of the same entry in the transpose. */
    public final long mirrorOf(long position) {
        return (long) columnOf(position) * rows + rowOf(position);
    }
}
