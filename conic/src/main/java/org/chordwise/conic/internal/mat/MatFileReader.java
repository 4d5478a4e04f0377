package org.chordwise.conic.internal.mat;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.chordwise.InvalidFileException;
import org.chordwise.spi.text.TextInput;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;

/**
 * Reads the wanted variables of a file. It unpacks each one itself before the library sees it, so that memory is taken as bytes
 * arrive and never because a header says so. Other variables are passed over, whatever they are.
 */
public final class MatFileReader {
    private static final String SAVE_AGAIN =
            "load it in MATLAB or Octave, and save it again with save('-v7', 'problem.mat', 'A', 'b', 'c', 'K')";

    /** Enough of an array for its flags, its dimensions and its name. */
    private static final int HEADER_BYTES = 256;

    private static final int FIRST_BYTES = 1 << 19;
    private static final int MOST_NAMES = 12;

    private final TextInput input;
    private final Set<String> wanted;
    private final Set<String> wantedFields;
    private final Map<String, Array> arrays = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final ByteOrder order;

    /** Takes the names of the variables, and of the fields of structures, that are wanted. */
    public MatFileReader(TextInput input, Set<String> wanted, Set<String> wantedFields) throws IOException {
        this.input = input;
        this.wanted = wanted;
        this.wantedFields = wantedFields;
        String other = MatContainer.unreadable(input);
        if (other != null) {
            throw input.error(0, other + " cannot be read; " + SAVE_AGAIN);
        }
        try {
            order = readHeader();
            byte[] tag = new byte[Mat5.MATRIX_TAG_SIZE];
            for (int count; (count = input.readBytes(tag, 0, tag.length)) > 0; ) {
                if (count < tag.length) {
                    throw new EOFException();
                }
                readElement(ByteBuffer.wrap(tag).order(order));
            }
        } catch (EOFException e) {
            throw input.error(0, "the MAT file is cut short" + afterLastName());
        } catch (ZipException e) {
            throw damaged("its compressed data do not unpack");
        }
    }

    public @Nullable Array get(String name) {
        return arrays.get(name);
    }

    /** The first names in the file, wanted or not, for a message. */
    public String names() {
        return names.isEmpty() ? "no variables" : String.join(", ", names);
    }

    private ByteOrder readHeader() throws IOException {
        byte[] header = new byte[Mat5.FILE_HEADER_SIZE];
        if (input.readBytes(header, 0, header.length) < header.length) {
            throw new EOFException();
        }
        int mark = ByteBuffer.wrap(header).getShort(header.length - 2);
        if (mark != ('M' << 8 | 'I') && mark != ('I' << 8 | 'M')) {
            throw damaged("its header does not say the byte order; was it copied as text?");
        }
        return mark >> 8 == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private void readElement(ByteBuffer tag) throws IOException {
        long length = Integer.toUnsignedLong(tag.getInt(4));
        Stretch stretch = new Stretch(length);
        if (tag.getInt(0) != Mat5Type.Compressed.id()) {
            readArray(tag, stretch);
        } else {
            try (InputStream unpacked = new InflaterInputStream(stretch)) {
                byte[] inner = new byte[Mat5.MATRIX_TAG_SIZE];
                fill(unpacked, inner, 0);
                // The checksum is tested at the end of the stream.
                if (readArray(ByteBuffer.wrap(inner).order(order), unpacked) && unpacked.read() >= 0) {
                    throw damaged("compressed data go on after their array");
                }
            }
        }
        stretch.passRest();
    }

    /** Returns whether it was wanted, and so was read to its end. */
    private boolean readArray(ByteBuffer tag, InputStream in) throws IOException {
        if (tag.getInt(0) != Mat5Type.Matrix.id()) {
            throw damaged("an element is of type " + tag.getInt(0) + ", and no array");
        }
        long length = Mat5.MATRIX_TAG_SIZE + Integer.toUnsignedLong(tag.getInt(4));
        byte[] bytes = new byte[(int) Math.min(length, HEADER_BYTES)];
        tag.get(0, bytes, 0, Mat5.MATRIX_TAG_SIZE);
        int arrived = in.readNBytes(bytes, Mat5.MATRIX_TAG_SIZE, bytes.length - Mat5.MATRIX_TAG_SIZE);
        bytes = Arrays.copyOf(bytes, Mat5.MATRIX_TAG_SIZE + arrived);
        String name = ArrayReader.nameOf(ByteBuffer.wrap(bytes).order(order));
        if (!name.isEmpty() && names.size() < MOST_NAMES) {
            names.add(TextInput.quoted(name));
        }
        if (!wanted.contains(name)) {
            return false;
        }
        if (length > Integer.MAX_VALUE - 8) {
            throw input.error(0, "the variable " + name + " passes the format's limit of 2 GB");
        }
        long taken = 0;
        while (bytes.length < length) {
            int filled = bytes.length;
            int grown = (int) Math.min(length, Math.max(FIRST_BYTES, 8L * filled));
            input.budget().take(grown);
            input.budget().release(taken);
            taken = grown;
            bytes = Arrays.copyOf(bytes, grown);
            fill(in, bytes, filled);
        }
        input.budget().take(length); // the library's copy
        if (arrays.put(name, parse(name, bytes)) != null) {
            throw input.error(0, "the variable " + name + " is given twice");
        }
        input.budget().release(taken);
        return true;
    }

    private Array parse(String name, byte[] bytes) throws InvalidFileException {
        try {
            return new ArrayReader(ByteBuffer.wrap(bytes).order(order), wantedFields).read(name);
        } catch (ArrayReader.UnsuitableArray e) {
            throw input.error(0, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            // The library checks by throwing whatever is at hand.
            throw input.error(0, "the MAT file is damaged: the parts of " + name + " do not fit its header");
        }
    }

    private void fill(InputStream in, byte[] bytes, int from) throws IOException {
        for (int at = from; at < bytes.length; ) {
            int count = in.read(bytes, at, Math.min(bytes.length - at, FIRST_BYTES));
            if (count < 0) {
                throw new EOFException();
            }
            at += count;
            if (!(in instanceof Stretch)) {
                input.budget().work(count);
            }
        }
    }

    private String afterLastName() {
        return names.isEmpty() ? "" : ", in or after the variable " + names.get(names.size() - 1);
    }

    private InvalidFileException damaged(String cause) {
        return input.error(0, "the MAT file is damaged" + afterLastName() + ": " + cause);
    }

    /** The next so many bytes of the file. */
    private final class Stretch extends InputStream {
        private long left;

        Stretch(long length) {
            left = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            if (left == 0) {
                return -1;
            }
            int asked = (int) Math.min(length, left);
            int count = input.readBytes(target, from, asked);
            left -= count;
            // Octave 7 announces four bytes too many for a short text. Whoever needs the bytes will miss them.
            if (count < asked && left > Integer.BYTES) {
                throw new EOFException();
            }
            return count == 0 && asked > 0 ? -1 : count;
        }

        void passRest() throws IOException {
            transferTo(OutputStream.nullOutputStream());
        }
    }
}
