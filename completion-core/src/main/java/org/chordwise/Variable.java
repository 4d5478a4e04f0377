package org.chordwise;

/** A block of a problem's unknowns. It belongs to the builder that made it, and to the problems built from that. */
public abstract sealed class Variable permits MatrixVariable, VectorVariable {
    final Object owner;
    final int block;
    private final int size;

    Variable(Object owner, int block, int size) {
        this.owner = owner;
        this.block = block;
        this.size = size;
    }

    /** The order of a matrix, or the length of a vector. */
    public int size() {
        return size;
    }

    void requireOwner(Object expected) {
        if (!owner.equals(expected)) {
            throw new IllegalArgumentException("The variable belongs to another problem");
        }
    }

    int checked(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException("Index " + index + " is outside a variable of size " + size);
        }
        return index;
    }
}
