package org.chordwise.distributed;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.chordwise.linalg.blas.Vector;

/** Writes the body of a message, little-endian. No number is split between two of its parts. */
final class Packer {
    private final List<byte[]> parts = new ArrayList<>();
    private ByteBuffer buffer;

    Packer() {
        this(64);
    }

    /** Takes the bytes that are expected. If that is exact, they are never copied. */
    Packer(long bytes) {
        buffer = allocate(bytes);
    }

    private static ByteBuffer allocate(long bytes) {
        return ByteBuffer.allocate((int) Math.min(Wire.LARGEST_FRAME, bytes)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer room(int bytes) {
        return room(bytes, 1);
    }

    /** The buffer, with room for at least one of so many items. */
    private ByteBuffer room(int bytesEach, int items) {
        if (buffer.remaining() < bytesEach) {
            parts.add(written());
            buffer = allocate(Math.max((long) bytesEach * items, 2L * buffer.capacity()));
        }
        return buffer;
    }

    /** Copies a run of items into a buffer, and moves that on. */
    @FunctionalInterface
    interface Run {
        void copy(int from, int count, ByteBuffer buffer);
    }

    /** Writes items in as few runs as the parts allow. */
    Packer putRuns(int items, int bytesEach, Run run) {
        for (int from = 0, count; from < items; from += count) {
            count = Math.min(items - from, room(bytesEach, items - from).remaining() / bytesEach);
            run.copy(from, count, buffer);
        }
        return this;
    }

    Packer putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Packer putFlag(boolean value) {
        return putInt(value ? 1 : 0);
    }

    Packer putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Packer putId(UUID id) {
        return putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits());
    }

    Packer putDouble(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    Packer putDoubles(double[] values) {
        return putRuns(values.length, Double.BYTES, (from, count, target) -> {
            target.asDoubleBuffer().put(values, from, count);
            target.position(target.position() + Double.BYTES * count);
        });
    }

    /** The numbers after their count. */
    Packer putArray(double[] values) {
        return putInt(values.length).putDoubles(values);
    }

    Packer put(Vector values) {
        return putRuns(
                values.length(),
                Double.BYTES,
                (from, count, target) -> values.slice(from, count).copyTo(target));
    }

    /** The bytes after their count. */
    Packer putBytes(byte[] bytes) {
        return putInt(bytes.length).putRuns(bytes.length, 1, (from, count, target) -> target.put(bytes, from, count));
    }

    Packer putText(String text) {
        return putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    static Body of(double[] values, int from, int count) {
        return new Packer((long) Double.BYTES * count)
                .putDoubles(Arrays.copyOfRange(values, from, from + count))
                .body();
    }

    Packer putArrays(List<double[]> arrays) {
        putInt(arrays.size());
        arrays.forEach(this::putArray);
        return this;
    }

    @SuppressWarnings("ByteBufferBackingArray") // the buffer is this class's own
    private byte[] written() {
        return buffer.hasRemaining() ? Arrays.copyOf(buffer.array(), buffer.position()) : buffer.array();
    }

    Body body() {
        List<byte[]> all = new ArrayList<>(parts);
        all.add(written());
        return new Body(all);
    }

    /** What has been written, as one array. It is for a few numbers. */
    byte[] frame() {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        body().parts().forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
