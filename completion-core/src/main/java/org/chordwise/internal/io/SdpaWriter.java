package org.chordwise.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.chordwise.internal.model.BlockData;
import org.chordwise.internal.model.Model;
import org.chordwise.linalg.arrays.Doubles;

/** Writes a problem in SDPA's sparse format. */
public final class SdpaWriter {
    private SdpaWriter() {}

    public static void write(Model model, Writer out) throws IOException {
        List<BlockData> blocks = model.sdp.blocks;
        // The format needs a block, so a problem without variables gets an idle one.
        double[] sizes = Doubles.filled(Math.max(1, blocks.size()), 1);
        for (int b = 0; b < blocks.size(); b++) {
            sizes[b] = blocks.get(b).diagonal ? -model.declaredOrder(b) : model.declaredOrder(b);
        }
        out.write(model.sdp.constraints() + "\n" + sizes.length + "\n");
        EntryLines.writeVector(out, sizes);
        EntryLines.writeVector(out, model.sdp.rhs);
        for (int b = 0; b < blocks.size(); b++) {
            BlockData block = blocks.get(b);
            for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
                int from = block.from(part);
                int to = block.to(part);
                EntryLines.write(out, block.matrix(part) + 1, model, b, sink -> block.entries.forEach(from, to, sink));
            }
        }
        out.flush();
    }
}
