package org.chordwise;

import org.chordwise.linalg.memory.Bytes;
import org.chordwise.linalg.memory.MemoryPool;

/**
 * Memory that concurrent solves share. Give the same one to {@link Solver.Builder#memoryBudget} of each. A solve plans as
 * if it were alone, reserves what the plan is predicted to need, and waits while the others leave too little. So it may
 * start later for them, but its result is the same.
 */
public final class MemoryBudget {
    final MemoryPool pool;

    private MemoryBudget(long bytes) {
        pool = MemoryPool.of(bytes);
    }

    /**
     * Returns a budget of so many bytes.
     *
     * @throws InvalidInputException if they are not positive
     */
    public static MemoryBudget of(long bytes) {
        if (bytes <= 0) {
            throw new InvalidInputException("A memory budget must be positive, and is " + bytes);
        }
        return new MemoryBudget(bytes);
    }

    /** Returns the bytes of the budget. */
    public long capacity() {
        return pool.capacity();
    }

    /** Returns the bytes that solves have reserved at this moment. */
    public long reserved() {
        return pool.reserved();
    }

    @Override
    public String toString() {
        return "MemoryBudget[" + Bytes.format((double) reserved()) + " reserved of " + Bytes.format((double) capacity())
                + "]";
    }
}
