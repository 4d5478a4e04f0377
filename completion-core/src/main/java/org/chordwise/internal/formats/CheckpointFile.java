package org.chordwise.internal.formats;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.chordwise.InvalidFileException;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;

/** The checkpoint format, which docs/formats.md lays out. A change to it needs a new version, and a reader for this one. */
public final class CheckpointFile {
    private static final byte[] MAGIC = "chordwise checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;

    private CheckpointFile() {}

    /** Writes to a stream, which is left open. The first section is of the user's problem. */
    public static void write(OutputStream stream, int iterations, List<Context.Section> sections) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, 1 << 16));
        out.write(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(iterations);
        out.writeInt(sections.size());
        for (Context.Section section : sections) {
            write(section, out);
        }
        out.flush();
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    private static void write(Context.Section section, DataOutputStream out) throws IOException {
        FreeSplit split = new FreeSplit(section.sdp());
        Point point = split.split(section.point());
        out.writeUTF(Fingerprint.of(split.reduced()));
        out.writeInt(point.z.length);
        for (double value : point.z) {
            out.writeDouble(value);
        }
        out.writeInt(point.x.size());
        for (int b = 0; b < point.x.size(); b++) {
            Entries.Builder x = new Entries.Builder();
            point.x.get(b).forEachOnPattern(x);
            out.writeInt(split.reduced().blocks.get(b).order);
            write(x.build(), out);
            write(point.y.get(b), out);
        }
    }

    private static void write(Entries entries, DataOutputStream out) throws IOException {
        out.writeInt(entries.size());
        for (int e = 0; e < entries.size(); e++) {
            out.writeInt(entries.row[e]);
            out.writeInt(entries.column[e]);
            out.writeDouble(entries.value[e]);
        }
    }

    /** Reads to the end of a stream, which is left open. The name is for messages. */
    public static WarmStart read(InputStream stream, String name, Sdp sdp) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(new BufferedInputStream(stream, 1 << 16), new CRC32C());
        DataInputStream in = new DataInputStream(checked);
        try {
            if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
                throw new InvalidFileException(name, 0, "this is not a Chordwise checkpoint");
            }
            int version = in.readInt();
            if (version != VERSION) {
                throw new InvalidFileException(
                        name,
                        0,
                        "the checkpoint has format version " + version + ", and this release reads version " + VERSION);
            }
            int iterations = in.readInt();
            Map<String, Guess> sections = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                sections.put(in.readUTF(), readGuess(in));
            }
            require((int) checked.getChecksum().getValue() == in.readInt() && in.read() < 0 && iterations >= 0);
            FreeSplit split = new FreeSplit(sdp);
            Guess own = sections.get(Fingerprint.of(split.reduced()));
            if (own == null) {
                throw new InvalidFileException(name, 0, "the checkpoint is of another problem");
            }
            require(own.z.length == sdp.constraints() && own.x.size() == sdp.blocks.size());
            return new WarmStart(
                    split.join(own),
                    iterations,
                    derived -> sections.size() > 1 ? sectionOf(derived, sections) : Optional.empty(),
                    null);
        } catch (EOFException | java.io.UTFDataFormatException | java.io.StreamCorruptedException e) {
            throw new InvalidFileException(
                    name, 0, "the checkpoint is damaged: its content does not match its checksum");
        }
    }

    private static Optional<Guess> sectionOf(Sdp sdp, Map<String, Guess> sections) {
        FreeSplit split = new FreeSplit(sdp);
        return Optional.ofNullable(sections.get(Fingerprint.of(split.reduced())))
                .map(split::join);
    }

    /** Lists grow with what is read, so a damaged count cannot ask for memory. */
    private static Guess readGuess(DataInputStream in) throws IOException {
        DoubleList z = new DoubleList();
        for (int left = in.readInt(); left > 0; left--) {
            z.add(readFinite(in));
        }
        List<Lookup> x = new ArrayList<>();
        List<Lookup> y = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int order = in.readInt();
            x.add(new ListedMatrix(readEntries(in, order), order));
            y.add(readEntries(in, order).lookup());
        }
        return new Guess(z.toArray(), x, y);
    }

    private static Entries readEntries(DataInputStream in, int order) throws IOException {
        Entries.Builder entries = new Entries.Builder();
        for (int left = in.readInt(); left > 0; left--) {
            int row = in.readInt();
            int column = in.readInt();
            require(column >= 0 && column <= row && row < order);
            entries.accept(row, column, readFinite(in));
        }
        return entries.build();
    }

    private static double readFinite(DataInputStream in) throws IOException {
        double value = in.readDouble();
        require(Double.isFinite(value));
        return value;
    }

    private static void require(boolean intact) throws IOException {
        if (!intact) {
            throw new java.io.StreamCorruptedException();
        }
    }
}
