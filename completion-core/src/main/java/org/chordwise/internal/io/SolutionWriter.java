package org.chordwise.internal.io;

import java.io.IOException;
import java.io.Writer;
import org.chordwise.internal.model.Model;
import org.chordwise.internal.model.Point;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** Writes CSDP's solution format: z on the first line, then Y as matrix 1 and X as matrix 2. */
public final class SolutionWriter {
    private SolutionWriter() {}

    public static void write(Model model, Point point, boolean partial, Writer out) throws IOException {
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
