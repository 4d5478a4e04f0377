package org.chordwise.linalg.blas;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import sun.misc.Unsafe;

/** Unchecked native memory. JavaCPP's own allocator is capped by flags that belong to the host application. */
final class RawMemory {
    private static final Unsafe UNSAFE = unsafe();
    private static final long ARRAY = Unsafe.ARRAY_DOUBLE_BASE_OFFSET;

    /** Copying is a compiler intrinsic and filling is not, so memory is cleared from here. */
    private static final double[] ZEROS = new double[1024];

    private RawMemory() {}

    private static Unsafe unsafe() {
        try {
            Field field = Unsafe.class.getDeclaredField("theUnsafe");
            field.setAccessible(true);
            return (Unsafe) field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Chordwise needs the module jdk.unsupported", e);
        }
    }

    static long allocate(long bytes) {
        return UNSAFE.allocateMemory(bytes);
    }

    static void free(long address) {
        UNSAFE.freeMemory(address);
    }

    static double get(long address) {
        return UNSAFE.getDouble(null, address);
    }

    static float getFloat(long address) {
        return UNSAFE.getFloat(null, address);
    }

    static void putFloat(long address, float value) {
        UNSAFE.putFloat(null, address, value);
    }

    static int getInt(long address) {
        return UNSAFE.getInt(null, address);
    }

    static void put(long address, double value) {
        UNSAFE.putDouble(null, address, value);
    }

    static void copy(long from, long to, long count) {
        UNSAFE.copyMemory(null, from, null, to, count * Double.BYTES);
    }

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

    static void copyIn(double[] from, int start, long to, long count) {
        UNSAFE.copyMemory(from, ARRAY + (long) start * Double.BYTES, null, to, count * Double.BYTES);
    }

    static void copyOut(long from, double[] to, int start, long count) {
        UNSAFE.copyMemory(null, from, to, ARRAY + (long) start * Double.BYTES, count * Double.BYTES);
    }

    /** Copies between a heap buffer's next bytes and native memory, and moves the buffer on. */
    @SuppressWarnings("ByteBufferBackingArray") // the offset is taken into account
    static void copy(ByteBuffer buffer, long address, int count, boolean intoBuffer) {
        int bytes = Math.multiplyExact(count, Double.BYTES);
        Objects.checkFromIndexSize(buffer.position(), bytes, buffer.limit());
        Blas.requireShape(buffer.order().equals(ByteOrder.nativeOrder()));
        long at = (long) Unsafe.ARRAY_BYTE_BASE_OFFSET + buffer.arrayOffset() + buffer.position();
        if (intoBuffer) {
            UNSAFE.copyMemory(null, address, buffer.array(), at, bytes);
        } else {
            UNSAFE.copyMemory(buffer.array(), at, null, address, bytes);
        }
        buffer.position(buffer.position() + bytes);
    }

    static void clear(long address, long count) {
        for (long done = 0; done < count; done += ZEROS.length) {
            copyIn(ZEROS, 0, address + done * Double.BYTES, Math.min(ZEROS.length, count - done));
        }
    }
}
