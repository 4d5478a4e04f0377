package org.chordwise.distributed;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/**
 * A TCP connection that carries frames of bytes. Each side opens with random bytes, from which the two derive keys that no other
 * connection has, so nothing can be replayed. One thread may read while another writes.
 */
final class Wire implements AutoCloseable {
    static final int LARGEST_FRAME = 1 << 20;

    /** "Chordws" and the version of the protocol. */
    private static final long MAGIC = 0x43686f7264777301L;

    private static final int RANDOM_BYTES = 32;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Socket socket;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final @Nullable Seal incoming;
    private final @Nullable Seal outgoing;
    private byte[] arrived = {};
    private byte[] leaving = {};

    /** Takes whether this side has dialled. */
    Wire(Socket socket, Secret secret, boolean dialled) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), BUFFER_BYTES));
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream(), BUFFER_BYTES));
        byte[] own = new byte[RANDOM_BYTES];
        byte[] theirs = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(own);
        out.writeLong(MAGIC);
        out.writeBoolean(secret.isSet());
        out.write(own);
        out.flush();
        if (in.readLong() != MAGIC) {
            throw new IOException("it is no member of this release");
        }
        if (in.readBoolean() != secret.isSet()) {
            throw new IOException(secret.isSet() ? "it has no secret" : "it has a secret, and this member has none");
        }
        in.readFully(theirs);
        outgoing = secret.isSet() ? new Seal(secret.derive(direction(dialled), own, theirs)) : null;
        incoming = secret.isSet() ? new Seal(secret.derive(direction(!dialled), theirs, own)) : null;
    }

    private static String direction(boolean fromDialler) {
        return fromDialler ? "from the dialler" : "to the dialler";
    }

    void write(byte[] frame) throws IOException {
        out.writeInt(frame.length);
        if (outgoing == null) {
            out.write(frame);
        } else {
            leaving = withRoom(leaving, frame.length);
            outgoing.close(frame, leaving);
            out.write(leaving, 0, frame.length + Seal.TAG_BYTES);
        }
    }

    void flush() throws IOException {
        out.flush();
    }

    /** Waits for a frame, which must then be read or skipped. */
    int nextLength() throws IOException {
        int length = in.readInt();
        if (length < 0 || length > LARGEST_FRAME) {
            throw new IOException("a frame has an impossible length");
        }
        return length;
    }

    byte[] read() throws IOException {
        return read(nextLength());
    }

    /** If the heap has no room for the frame, nothing of it has been consumed. */
    byte[] read(int length) throws IOException {
        byte[] frame = new byte[length];
        if (incoming == null) {
            in.readFully(frame);
        } else {
            arrived = withRoom(arrived, length);
            in.readFully(arrived, 0, length + Seal.TAG_BYTES);
            incoming.open(arrived, frame);
        }
        return frame;
    }

    void skip(int length) throws IOException {
        in.skipNBytes(length + (incoming == null ? 0L : Seal.TAG_BYTES));
        if (incoming != null) {
            incoming.pass();
        }
    }

    private static byte[] withRoom(byte[] buffer, int length) {
        return buffer.length < length + Seal.TAG_BYTES ? new byte[length + Seal.TAG_BYTES] : buffer;
    }

    @Override
    public void close() {
        Sockets.close(socket);
    }
}
