package org.chordwise.linalg.blas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** Unchecked native memory. JavaCPP's own allocator is capped by flags that belong to the host application. */
final class RawMemory extends MemoryAccess {
    /** Copying is a compiler intrinsic and filling is not, so memory is cleared from here. */
    private static final double[] ZEROS = new double[1024];

    private RawMemory() {}

    /** Copies eight numbers, {@code step} bytes apart, to one cache line. The first compiler would not unroll a loop. */
    static void gatherLine(long from, long step, long to) {
        put(to, get(from));
        put(to + 8, get(from + step));
        put(to + 16, get(from + 2 * step));
        put(to + 24, get(from + 3 * step));
        put(to + 32, get(from + 4 * step));
        put(to + 40, get(from + 5 * step));
        put(to + 48, get(from + 6 * step));
        put(to + 56, get(from + 7 * step));
    }

    /** Copies between a heap buffer's next bytes and native memory, and moves the buffer on. */
    static void copy(ByteBuffer buffer, long address, int count, boolean intoBuffer) {
        copyBytes(buffer, address, Math.multiplyExact(count, Double.BYTES), intoBuffer);
    }

    @SuppressWarnings("ByteBufferBackingArray") // the offset is taken into account
    static void copyBytes(ByteBuffer buffer, long address, int bytes, boolean intoBuffer) {
        Objects.checkFromIndexSize(buffer.position(), bytes, buffer.limit());
        Blas.requireShape(buffer.order().equals(ByteOrder.nativeOrder()));
        int at = buffer.arrayOffset() + buffer.position();
        if (intoBuffer) {
            copyOut(address, buffer.array(), at, bytes);
        } else {
            copyIn(buffer.array(), at, address, bytes);
        }
        buffer.position(buffer.position() + bytes);
    }

    static void clear(long address, long count) {
        for (long done = 0; done < count; done += ZEROS.length) {
            copyIn(ZEROS, 0, address + done * Double.BYTES, (int) Math.min(ZEROS.length, count - done));
        }
    }
}
