package org.chordwise.internal.blas;

import java.lang.reflect.Field;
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

    static int getInt(long address) {
        return UNSAFE.getInt(null, address);
    }

    static void put(long address, double value) {
        UNSAFE.putDouble(null, address, value);
    }

    static void copy(long from, long to, long count) {
        UNSAFE.copyMemory(null, from, null, to, count * Double.BYTES);
    }

    static void copyIn(double[] from, int start, long to, long count) {
        UNSAFE.copyMemory(from, ARRAY + (long) start * Double.BYTES, null, to, count * Double.BYTES);
    }

    static void copyOut(long from, double[] to, int start, long count) {
        UNSAFE.copyMemory(null, from, to, ARRAY + (long) start * Double.BYTES, count * Double.BYTES);
    }

    static void clear(long address, long count) {
        for (long done = 0; done < count; done += ZEROS.length) {
            copyIn(ZEROS, 0, address + done * Double.BYTES, Math.min(ZEROS.length, count - done));
        }
    }
}
