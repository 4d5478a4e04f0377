package org.chordwise.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.chordwise.internal.model.Model;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.PrecisePoint;
import org.chordwise.spi.text.Decimals;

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

    /** Writes every digit, and all of X. A free variable is written as its positive and its negative part. */
    public static void write(Model declared, PrecisePoint point, Writer out) throws IOException {
        Model model = declared.after(new FreeSplit(declared.sdp));
        EntryLines.writeVector(out, declared.sdp.constraints(), k -> Decimals.format(point.z(k)));
        for (int matrix = 1; matrix <= 2; matrix++) {
            for (int b = 0; b < declared.sdp.blocks.size(); b++) {
                BlockData block = declared.sdp.blocks.get(b);
                for (int j = 0; j < block.order; j++) {
                    for (int i = j; i < (block.coupledOrder() > 1 ? block.order : j + 1); i++) {
                        BigDecimal value = matrix == 1 ? point.y(b, i, j) : point.x(b, i, j);
                        if (block.cone == Cone.FREE && matrix == 2) {
                            int part = 2 * i + (value.signum() < 0 ? 1 : 0);
                            EntryLines.write(out, matrix, model, b, part, part, Decimals.format(value.abs()));
                        } else if (matrix == 2 || value.signum() != 0) {
                            EntryLines.write(out, matrix, model, b, i, j, Decimals.format(value));
                        }
                    }
                }
            }
        }
        out.flush();
    }
}
