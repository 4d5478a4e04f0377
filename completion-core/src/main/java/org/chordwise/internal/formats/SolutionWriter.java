package org.chordwise.internal.formats;

import java.io.IOException;
import java.io.Writer;
import org.chordwise.internal.model.Model;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Point;

/** Writes CSDP's solution format: z on the first line, then Y as matrix 1 and X as matrix 2. */
public final class SolutionWriter {
    private SolutionWriter() {}

    public static void write(Model declared, Point found, boolean partial, Writer out) throws IOException {
        FreeSplit split = new FreeSplit(declared.sdp);
        Model model = declared.after(split);
        Point point = split.split(found);
        EntryLines.writeVector(out, point.z);
        for (int b = 0; b < point.y.size(); b++) {
            EntryLines.write(out, 1, model, b, point.y.get(b)::forEach);
        }
        for (int b = 0; b < point.x.size(); b++) {
            SymmetricMatrix x = point.x.get(b);
            EntryLines.write(out, 2, model, b, partial ? x::forEachOnPattern : x::forEachEntry);
        }
    }
}
