package org.chordwise.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.chordwise.InvalidFileException;
import org.chordwise.ReadLimits;
import org.chordwise.SdpaFile;
import org.chordwise.exact.QuboFile;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.FileKind;
import org.chordwise.spi.text.ReadBudget;
import org.chordwise.spi.text.TextDecoder;
import org.chordwise.spi.text.TextInput;
import org.jspecify.annotations.Nullable;

/** What a file holds, told by its content: a problem, a graph or a QUBO. */
record Inspected(
        @Nullable ProblemFile problem,
        @Nullable GraphFile graph,
        @Nullable QuboFile qubo) {
    /** A larger file is more often a problem, and is tried as one first. */
    private static final long SMALL_BYTES = 1 << 20;

    /** Opens the input once more. */
    @FunctionalInterface
    private interface Source {
        InputStream open() throws IOException;
    }

    /** No problem is a valid graph, but the first numbers of a tiny graph could pass for a problem. */
    static Inspected read(InputStream first, String name, ReadLimits limits) throws IOException {
        Path path = Path.of(name);
        boolean again = !name.equals(Console.STANDARD_INPUT) && Files.isRegularFile(path);
        byte[] held = again ? new byte[0] : whole(first, new ReadBudget(name, limits));
        Source source = () -> again ? TextDecoder.openFile(path) : new ByteArrayInputStream(held);
        FileKind kind;
        try (InputStream in = source.open()) {
            kind = FileKind.of(new TextInput(in, name, limits));
        }
        if (kind == FileKind.LP || kind == FileKind.QBSOLV) {
            try (InputStream in = source.open()) {
                return new Inspected(null, null, QuboFile.read(in, name, limits));
            }
        }
        boolean graphFirst = (again ? Files.size(path) : held.length) <= SMALL_BYTES;
        InvalidFileException[] faults = new InvalidFileException[2];
        for (boolean asGraph : new boolean[] {graphFirst, !graphFirst}) {
            try (InputStream in = source.open()) {
                return asGraph
                        ? new Inspected(null, GraphFile.read(in, name, null, limits), null)
                        : new Inspected(ProblemFile.of(SdpaFile.read(in, name, limits)), null, null);
            } catch (InvalidFileException e) {
                faults[asGraph ? 1 : 0] = e;
            }
        }
        if (kind == FileKind.SDPA
                || name.matches("(?i).*\\.(dat-s|sdpa)(\\.gz)?")
                || Objects.equals(faults[0].getMessage(), faults[1].getMessage())) {
            throw faults[0];
        }
        if (kind.isForeignTo(FileKind.Use.PROBLEM)) {
            throw faults[1];
        }
        throw new IOException(
                "as a graph, " + faults[1].getMessage() + "; as an SDPA problem, " + faults[0].getMessage());
    }

    /** A pipe cannot be opened again, so its bytes are kept. */
    private static byte[] whole(InputStream in, ReadBudget budget) throws IOException {
        byte[] bytes = new byte[0];
        int size = 0;
        while (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, budget.grow(size, size + 1, 2));
            if (size == bytes.length) {
                throw new IOException("more than 2 GB cannot be inspected from a pipe, but can from a file");
            }
            size += in.readNBytes(bytes, size, bytes.length - size);
        }
        return Arrays.copyOf(bytes, size);
    }
}
