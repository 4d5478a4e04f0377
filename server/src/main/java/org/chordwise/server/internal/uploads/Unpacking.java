package org.chordwise.server.internal.uploads;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Measures a file without its compression: gzip, and the zlib inside a MAT file. It stops once a limit is passed. */
final class Unpacking {
    /** Gzip within gzip is followed this far, which is further than any reader goes. */
    private static final int DEEPEST = 4;

    private static final int MAT_HEADER_BYTES = 128;
    private static final int MAT_TAG_BYTES = 8;
    private static final int MAT_COMPRESSED = 15;

    private final long limit;
    private final byte[] buffer = new byte[1 << 16];
    private long total;

    private Unpacking(long limit) {
        this.limit = limit;
    }

    /** Returns the size, or a number above the limit. Of a damaged file it counts what can be read, and the reader names the fault. */
    static long measure(Path file, long limit) throws IOException {
        Unpacking unpacking = new Unpacking(limit);
        try (InputStream in = open(file)) {
            byte[] head = in.readNBytes(MAT_HEADER_BYTES);
            unpacking.total = head.length;
            String text = new String(head, StandardCharsets.ISO_8859_1);
            if (text.startsWith("MATLAB") && head.length == MAT_HEADER_BYTES) {
                unpacking.countMat(in, text.endsWith("MI") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            } else {
                unpacking.count(in);
            }
        } catch (ZipException | EOFException e) {
            return Math.max(unpacking.total, Files.size(file));
        }
        return unpacking.total;
    }

    /** The file's bytes, without gzip. */
    static InputStream open(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            for (int depth = 0; depth < DEEPEST; depth++) {
                PushbackInputStream peeking = new PushbackInputStream(in, 2) {
                    /** GZIPInputStream looks for a further member only while bytes are available. */
                    @Override
                    public int available() {
                        return 1;
                    }
                };
                byte[] mark = peeking.readNBytes(2);
                peeking.unread(mark);
                if (!Arrays.equals(mark, new byte[] {0x1f, (byte) 0x8b})) {
                    return peeking;
                }
                in = new GZIPInputStream(peeking, 1 << 16);
            }
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private void count(InputStream in) throws IOException {
        for (int read = 0; read >= 0 && total <= limit; read = in.read(buffer)) {
            total += read;
        }
    }

    /** After its header, a MAT file is a row of elements, each with a type and a length. */
    private void countMat(InputStream source, ByteOrder order) throws IOException {
        InputStream in = new BufferedInputStream(source);
        for (byte[] tag = in.readNBytes(MAT_TAG_BYTES);
                tag.length == MAT_TAG_BYTES && total <= limit;
                tag = in.readNBytes(MAT_TAG_BYTES)) {
            ByteBuffer fields = ByteBuffer.wrap(tag).order(order);
            boolean compressed = fields.getInt() == MAT_COMPRESSED;
            InputStream element = new Element(in, Integer.toUnsignedLong(fields.getInt()));
            total += MAT_TAG_BYTES;
            if (compressed) {
                try (InputStream inflated = new InflaterInputStream(element)) {
                    count(inflated);
                }
            }
            count(element);
        }
    }

    /** The next bytes of a stream, which stays open. */
    private static final class Element extends InputStream {
        private final InputStream in;
        private long left;

        Element(InputStream in, long length) {
            this.in = in;
            left = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int read = left == 0 ? -1 : in.read(bytes, from, (int) Math.min(length, left));
            left -= Math.max(0, read);
            return read;
        }
    }
}
