package org.chordwise.distributed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** Writes the body of a message, little-endian. */
final class Packer {
    private ByteBuffer buffer;

    Packer() {
        this(64);
    }

    /** Takes the bytes that are expected. If that is exact, they are never copied. */
    Packer(int bytes) {
        buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer room(long bytes) {
        if (buffer.remaining() < bytes) {
            long needed = buffer.position() + bytes;
            if (needed > Integer.MAX_VALUE - 1024) {
                throw new ClusterException("The problem is too large to send: a message holds at most 2 GB");
            }
            buffer = ByteBuffer.allocate((int) Math.min(Integer.MAX_VALUE - 1024, needed + buffer.position()))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.flip());
        }
        return buffer;
    }

    Packer putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Packer putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Packer putDouble(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    Packer putDoubles(double[] values) {
        room((long) Double.BYTES * values.length).asDoubleBuffer().put(values);
        buffer.position(buffer.position() + Double.BYTES * values.length);
        return this;
    }

    Packer put(Vector values) {
        values.copyTo(room((long) Double.BYTES * values.length()));
        return this;
    }

    Packer putText(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        putInt(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    static byte[] of(Matrix matrix) {
        Packer packer = new Packer(Double.BYTES * matrix.rows() * matrix.columns());
        for (int j = 0; j < matrix.columns(); j++) {
            packer.put(matrix.column(j));
        }
        return packer.bytes();
    }

    static byte[] of(Vector vector) {
        return new Packer(Double.BYTES * vector.length()).put(vector).bytes();
    }

    @SuppressWarnings("ByteBufferBackingArray") // the buffer is this class's own
    byte[] bytes() {
        return buffer.hasRemaining() ? Arrays.copyOf(buffer.array(), buffer.position()) : buffer.array();
    }
}
