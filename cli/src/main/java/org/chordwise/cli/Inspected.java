package org.chordwise.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.chordwise.InvalidFileException;
import org.chordwise.SdpaFile;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** What a file holds, told by its content: a problem or a graph. */
record Inspected(@Nullable SdpaFile problem, @Nullable GraphFile graph) {
    /** The readers of graphs hold the whole text, so a larger file is tried as a problem first. */
    private static final long SMALL_BYTES = 1 << 20;

    /** Opens the input once more. */
    @FunctionalInterface
    private interface Source {
        InputStream open() throws IOException;
    }

    /** No problem is a valid graph, but the first numbers of a tiny graph could pass for a problem. */
    static Inspected read(String file, InputStream standardInput) throws IOException {
        Path path = Path.of(file);
        boolean again = !file.equals("-") && Files.isRegularFile(path);
        byte[] held = again ? new byte[0] : whole(file.equals("-") ? standardInput : TextDecoder.openFile(path));
        Source source = () -> again ? TextDecoder.openFile(path) : new ByteArrayInputStream(held);
        String name = file.equals("-") ? "standard input" : file;
        boolean graphFirst = (again ? Files.size(path) : held.length) <= SMALL_BYTES;
        InvalidFileException[] faults = new InvalidFileException[2];
        for (boolean asGraph : new boolean[] {graphFirst, !graphFirst}) {
            try (InputStream in = source.open()) {
                return asGraph
                        ? new Inspected(null, GraphFile.read(in, name))
                        : new Inspected(SdpaFile.read(in, name), null);
            } catch (InvalidFileException e) {
                faults[asGraph ? 1 : 0] = e;
            }
        }
        if (name.matches("(?i).*\\.(dat-s|sdpa)(\\.gz)?")
                || Objects.equals(faults[0].getMessage(), faults[1].getMessage())) {
            throw faults[0];
        }
        throw new IOException(
                "as a graph, " + faults[1].getMessage() + "; as an SDPA problem, " + faults[0].getMessage());
    }

    private static byte[] whole(InputStream in) throws IOException {
        try (in) {
            return in.readAllBytes();
        }
    }
}
