package org.chordwise.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.internal.model.Model;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Guess;

/** Reads z, then Y as matrix 1 and X as matrix 2: CSDP's solution, and SDPA's initial point in both of its forms. */
public final class PointReader {
    private PointReader() {}

    public static Guess read(Model declared, NumberLines lines) throws IOException {
        FreeSplit split = new FreeSplit(declared.sdp);
        Model model = declared.after(split);
        Shape shape = new Shape(1, 2, Shape.sizesOf(model));
        double[] z = VectorReader.read(lines, model.sdp.constraints(), "multipliers", shape::isEntry);
        if (!lines.warnings().isEmpty()) {
            throw lines.error(
                    lines.lastLine(),
                    "expected " + z.length + " multipliers, and found more: is this a point of another problem?");
        }
        List<Lookup> x = new ArrayList<>();
        List<Lookup> y = new ArrayList<>();
        for (BlockData read : MatrixReader.read(lines, shape)) {
            int[] vertices = model.vertices(x.size());
            Entries.Builder[] matrices = {new Entries.Builder(), new Entries.Builder()};
            read.forEach((matrix, e) -> {
                int row = Arrays.binarySearch(vertices, read.entries.row[e]);
                int column = Arrays.binarySearch(vertices, read.entries.column[e]);
                if (row >= 0 && column >= 0) {
                    matrices[matrix].accept(row, column, read.entries.value[e]);
                }
            });
            y.add(matrices[0].build().lookup());
            x.add(new ListedMatrix(matrices[1].build(), vertices.length));
        }
        return split.join(new Guess(z, x, y));
    }
}
