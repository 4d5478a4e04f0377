package org.chordwise.distributed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** Reads the body of a message. Sizes come from the receiver's own plan or are checked, never taken on trust. */
final class Unpacker {
    private final Iterator<byte[]> parts;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    /** The bytes of the parts after the buffer. */
    private long later;

    Unpacker(Body body) {
        parts = body.parts().iterator();
        later = body.bytes();
    }

    Unpacker(byte[] frame) {
        this(new Body(List.of(frame)));
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException("A message is malformed: " + fault);
        }
    }

    private long remaining() {
        return later + buffer.remaining();
    }

    private ByteBuffer next(int bytes) {
        while (!buffer.hasRemaining() && parts.hasNext()) {
            buffer = ByteBuffer.wrap(parts.next()).order(ByteOrder.LITTLE_ENDIAN);
            later -= buffer.remaining();
        }
        require(bytes <= buffer.remaining(), "it is too short");
        return buffer;
    }

    /** Reads items in as few runs as the parts allow. */
    Unpacker getRuns(int items, int bytesEach, Packer.Run run) {
        for (int from = 0, count; from < items; from += count) {
            count = Math.min(items - from, next(bytesEach).remaining() / bytesEach);
            run.copy(from, count, buffer);
        }
        return this;
    }

    int getInt() {
        return next(Integer.BYTES).getInt();
    }

    boolean getFlag() {
        return getInt(0, 1) == 1;
    }

    UUID getId() {
        return new UUID(getLong(), getLong());
    }

    int getInt(int least, int most) {
        int value = getInt();
        require(value >= least && value <= most, "a size or an index is out of range");
        return value;
    }

    /** A count of items that take at least so many bytes each, and so cannot ask for more memory than the message has. */
    int getCount(int bytesEach) {
        return getInt(0, (int) Math.min(Integer.MAX_VALUE, remaining() / bytesEach));
    }

    long getLong() {
        return next(Long.BYTES).getLong();
    }

    double getDouble() {
        return next(Double.BYTES).getDouble();
    }

    double getFinite() {
        double value = getDouble();
        require(Double.isFinite(value), "a number is not finite");
        return value;
    }

    double[] getDoubles(int length) {
        require((long) Double.BYTES * length <= remaining(), "it is too short");
        double[] values = new double[length];
        getRuns(length, Double.BYTES, (from, count, source) -> {
            source.asDoubleBuffer().get(values, from, count);
            source.position(source.position() + Double.BYTES * count);
        });
        return values;
    }

    double[] getArray() {
        return getDoubles(getCount(Double.BYTES));
    }

    List<double[]> getArrays() {
        return getList(this::getArray);
    }

    /** Items after their count, each of four bytes or more. */
    <T> List<T> getList(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = getCount(Integer.BYTES); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    Unpacker fill(Vector target) {
        return getRuns(
                target.length(),
                Double.BYTES,
                (from, count, source) -> target.slice(from, count).copyFrom(source));
    }

    Unpacker fill(Matrix target) {
        for (int j = 0; j < target.columns(); j++) {
            fill(target.column(j));
        }
        return this;
    }

    byte[] getBytes() {
        byte[] bytes = new byte[getCount(1)];
        getRuns(bytes.length, 1, (from, count, source) -> source.get(bytes, from, count));
        return bytes;
    }

    String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    void end() {
        require(remaining() == 0, "it is too long");
    }
}
