package org.chordwise.distributed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** Reads the body of a message. Sizes come from the receiver's own plan or are checked, never taken on trust. */
final class Unpacker {
    private final ByteBuffer buffer;

    Unpacker(byte[] body) {
        buffer = ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN);
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException("A message is malformed: " + fault);
        }
    }

    private ByteBuffer next(long bytes) {
        require(bytes <= buffer.remaining(), "it is too short");
        return buffer;
    }

    int getInt(int least, int most) {
        int value = next(Integer.BYTES).getInt();
        require(value >= least && value <= most, "a size or an index is out of range");
        return value;
    }

    /** A count of items that take at least so many bytes each, and so cannot ask for more memory than the message has. */
    int getCount(int bytesEach) {
        return getInt(0, buffer.remaining() / bytesEach);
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
        next((long) Double.BYTES * length);
        double[] values = new double[length];
        buffer.asDoubleBuffer().get(values);
        buffer.position(buffer.position() + Double.BYTES * length);
        return values;
    }

    Unpacker fill(Vector target) {
        target.copyFrom(next((long) Double.BYTES * target.length()));
        return this;
    }

    Unpacker fill(Matrix target) {
        for (int j = 0; j < target.columns(); j++) {
            fill(target.column(j));
        }
        return this;
    }

    String getText() {
        byte[] bytes = new byte[getCount(1)];
        next(bytes.length).get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    void end() {
        require(!buffer.hasRemaining(), "it is too long");
    }
}
