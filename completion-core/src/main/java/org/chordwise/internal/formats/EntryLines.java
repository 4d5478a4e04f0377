package org.chordwise.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.chordwise.internal.model.Model;
import org.chordwise.linalg.symmetric.EntrySink;
import org.chordwise.spi.text.Decimals;

/** Writes the lines "matrix block row column value" that SDPA's and CSDP's files share. */
final class EntryLines {
    private EntryLines() {}

    /** Takes a block's index, and entries in the numbering of the standard form. */
    static void write(Writer out, int matrix, Model model, int block, Consumer<EntrySink> entries) throws IOException {
        String prefix = matrix + " " + (block + 1) + " ";
        int[] vertices = model.vertices(block);
        try {
            entries.accept((row, column, value) -> {
                try {
                    out.write(prefix + (vertices[Math.min(row, column)] + 1) + " "
                            + (vertices[Math.max(row, column)] + 1) + " " + Decimals.format(value) + "\n");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static void writeVector(Writer out, double[] values) throws IOException {
        for (int k = 0; k < values.length; k++) {
            out.write((k == 0 ? "" : " ") + Decimals.format(values[k]));
        }
        out.write('\n');
    }
}
