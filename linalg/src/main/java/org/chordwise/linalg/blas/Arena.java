package org.chordwise.linalg.blas;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Native memory handed out like a stack and freed all at once. It is for one thread, and what it hands out holds
 * whatever was there before. Everything is aligned alike, so that no result depends on an address.
 */
public final class Arena implements AutoCloseable {
    private static final long ALIGNMENT = 64;
    private static final long SMALLEST_CHUNK = 1 << 16;
    private static final long LARGEST_SHARED_CHUNK = 1 << 25;
    private static final int OFFSET_BITS = 44;
    private static final AtomicLong HELD = new AtomicLong();

    private record Chunk(long address, long bytes) {}

    private final List<Chunk> chunks = new ArrayList<>();
    private int current;
    private long used;

    /** Bytes that all open arenas of this process hold. */
    public static long bytesHeld() {
        return HELD.get();
    }

    public Vector vector(int length) {
        return new Vector(take(length, 1), length);
    }

    public Vector zeros(int length) {
        Vector vector = vector(length);
        vector.clear();
        return vector;
    }

    public Matrix matrix(int rows, int columns) {
        return new Matrix(take(rows, columns), rows, columns, Math.max(1, rows));
    }

    public Matrix copyOf(Matrix source) {
        Matrix copy = matrix(source.rows(), source.columns());
        copy.copyFrom(source);
        return copy;
    }

    /** The present height of the stack, for {@link #release}. */
    public long mark() {
        return (long) current << OFFSET_BITS | used;
    }

    /** Takes back everything that was handed out since the mark. */
    public void release(long mark) {
        current = (int) (mark >>> OFFSET_BITS);
        used = mark & ((1L << OFFSET_BITS) - 1);
    }

    private long take(int rows, int columns) {
        long count = (long) rows * columns;
        if (rows < 0 || columns < 0 || count >= (1L << OFFSET_BITS) / Double.BYTES) {
            throw new IllegalArgumentException("Cannot allocate " + rows + " by " + columns);
        }
        long bytes = (count * Double.BYTES + ALIGNMENT - 1) & -ALIGNMENT;
        if (used > 0 && used + bytes > chunks.get(current).bytes()) {
            current++;
            used = 0;
        }
        if (current == chunks.size()) {
            chunks.add(allocate(bytes));
        } else if (bytes > chunks.get(current).bytes()) {
            free(chunks.set(current, allocate(bytes)));
        }
        used += bytes;
        return ((chunks.get(current).address() + ALIGNMENT - 1) & -ALIGNMENT) + used - bytes;
    }

    private Chunk allocate(long bytes) {
        long size = Math.max(bytes, Math.min(LARGEST_SHARED_CHUNK, SMALLEST_CHUNK << Math.min(current, 20)));
        Chunk chunk = new Chunk(RawMemory.allocate(size + ALIGNMENT), size);
        HELD.addAndGet(size);
        return chunk;
    }

    private static void free(Chunk chunk) {
        RawMemory.free(chunk.address());
        HELD.addAndGet(-chunk.bytes());
    }

    @Override
    public void close() {
        chunks.forEach(Arena::free);
        chunks.clear();
        release(0);
    }
}
