package org.chordwise.spi.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.chordwise.InvalidFileException;
import org.chordwise.ReadLimits;

/** A file as every reader takes it: unpacked, decoded and held to its limits, with its start at hand to tell its format by. */
public final class TextInput {
    /** Room for the limit of a billion entries or edges, at 64 bytes each. */
    private static final long MOST_BYTES = 64_000_000_000L;

    private static final int BUFFER = 1 << 16;

    private final String name;
    private final ReadBudget budget;
    private final long mostBytes;
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final byte[] head;
    private final Charset charsetOfHead;
    private final boolean allInHead;
    private CharsetDecoder decoder;
    private long total;
    private boolean ended;
    private boolean legacy;

    /** The stream is left open. The name is for messages. */
    public TextInput(InputStream source, String name, ReadLimits limits) throws IOException {
        this(source, name, limits, MOST_BYTES);
    }

    TextInput(InputStream source, String name, ReadLimits limits, long mostBytes) throws IOException {
        this.name = name;
        this.mostBytes = mostBytes;
        try {
            in = TextDecoder.unpack(source);
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
        load();
        allInHead = ended;
        // A small file is always read to its end, so that a solve with no time still gives a result.
        budget = new ReadBudget(name, allInHead ? new ReadLimits(ReadLimits.NONE.stop(), limits.bytes()) : limits);
        charsetOfHead = TextDecoder.charsetOf(bytes.array(), bytes.limit());
        decoder = charsetOfHead.newDecoder();
        head = Arrays.copyOf(bytes.array(), bytes.limit());
    }

    public String name() {
        return name;
    }

    public ReadBudget budget() {
        return budget;
    }

    /** The text of the first 64 KB, without byte-order marks. */
    public String head() {
        return head(head.length);
    }

    /** The same of so many bytes at most. Decoding all that of a binary file is slow. */
    public String head(int mostBytes) {
        return new String(head, 0, Math.min(mostBytes, head.length), charsetOfHead).replace("\ufeff", "");
    }

    public boolean isAllInHead() {
        return allInHead;
    }

    /** Takes the encoding that a file declares, before any of it is read. One that its bytes have shown stays. */
    public void declare(Charset charset) {
        boolean marked = bytes.hasRemaining() && bytes.get(0) < 0;
        if (!marked && decoder.charset().equals(StandardCharsets.UTF_8)) {
            decoder = charset.newDecoder();
        }
    }

    /** Whether some bytes were not of the encoding, and were read as Windows-1252, which keeps different names apart. */
    public boolean hadLegacyBytes() {
        return legacy;
    }

    /** Fills the start of an array of two or more characters, and returns how many, or −1 at the end. A byte-order mark stays. */
    public int read(char[] buffer) throws IOException {
        CharBuffer out = CharBuffer.wrap(buffer);
        while (true) {
            CoderResult result = decoder.decode(bytes, out, ended);
            if (result.isError() && out.hasRemaining()) {
                legacy = true;
                out.put(Windows1252.of(bytes.get()));
            } else if (out.position() > 0) {
                return out.position();
            } else if (ended) {
                return -1;
            } else {
                fill();
            }
        }
    }

    /** The next byte of a file that is no text, or −1 at the end. */
    public int readByte() throws IOException {
        if (!bytes.hasRemaining() && !ended) {
            fill();
        }
        return bytes.hasRemaining() ? bytes.get() & 0xff : -1;
    }

    /** Reads bytes of a file that is no text, and returns how many: fewer than were asked for only at its end. */
    public int readBytes(byte[] target, int from, int length) throws IOException {
        int count = 0;
        while (count < length && (bytes.hasRemaining() || !ended)) {
            if (!bytes.hasRemaining()) {
                fill();
            }
            int piece = Math.min(length - count, bytes.remaining());
            bytes.get(target, from + count, piece);
            count += piece;
        }
        return count;
    }

    private void fill() throws IOException {
        budget.work(load());
    }

    private int load() throws IOException {
        bytes.compact();
        int count;
        try {
            count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
        ended = count < bytes.remaining();
        bytes.limit(bytes.position() + count).position(0);
        total += count;
        if (total > mostBytes) {
            throw error(0, "the file passes the limit of " + mostBytes + " bytes, unpacked");
        }
        return count;
    }

    private InvalidFileException damaged() {
        return error(0, "the gzip data is damaged or cut short");
    }

    /** Takes line 0 for a fault of the file as a whole. */
    public InvalidFileException error(long line, String cause) {
        return new InvalidFileException(name, line, cause);
    }

    /** What a fault of this file says after the file's name. */
    public String lineAndCause(InvalidFileException fault) {
        return String.valueOf(fault.getMessage()).substring(name.length() + 2);
    }

    /** The same fault, with a further sentence. */
    public InvalidFileException withAdvice(InvalidFileException fault, String advice) {
        return error(fault.line(), lineAndCause(fault).replaceFirst("^line \\d+: ", "") + ". " + advice);
    }

    /** A word of a file as a message shows it. */
    public static String quoted(String word) {
        return "'"
                + (word.length() > 40 ? word.substring(0, 40) + "..." : word)
                        .replace('\t', ' ')
                        .replaceAll("\\p{C}", "?")
                + "'";
    }

    /** A class of its own, so that the table is loaded only for a file that needs it. */
    private static final class Windows1252 {
        private static final Charset CHARSET = Charset.forName("windows-1252");

        static char of(byte code) {
            return code < (byte) 0xa0 ? new String(new byte[] {code}, CHARSET).charAt(0) : (char) (code & 0xff);
        }
    }
}
