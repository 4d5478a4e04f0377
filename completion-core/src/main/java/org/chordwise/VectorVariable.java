package org.chordwise;

/** A vector of unknowns, all nonnegative or all free. */
public final class VectorVariable extends Variable {
    /** A free entry k is stored as the difference of the nonnegative entries 2k and 2k + 1. */
    final boolean free;

    VectorVariable(int block, int length, boolean free) {
        super(block, length);
        this.free = free;
    }

    int storedSize() {
        return free ? 2 * size() : size();
    }
}
