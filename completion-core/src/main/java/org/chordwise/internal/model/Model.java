package org.chordwise.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Digits;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Sdp;

/**
 * A problem as it was declared. Its standard form has only the vertices that some entry mentions, so that memory
 * follows the data and not the declared orders. The others are zero in X and in Y.
 */
public final class Model {
    public final Sdp sdp;
    private final int[] declaredOrders;
    private final List<Cone> declaredCones = new ArrayList<>();
    private final List<int[]> mentioned = new ArrayList<>();

    public Model(List<BlockData> declared, double[] rhs) {
        declaredOrders = new int[declared.size()];
        List<BlockData> blocks = new ArrayList<>();
        for (BlockData block : declared) {
            int[] vertices = block.neededVertices();
            declaredOrders[blocks.size()] = block.order;
            mentioned.add(vertices);
            declaredCones.add(block.cone);
            blocks.add(vertices.length == block.order ? block : block.restrictedTo(vertices));
        }
        sdp = new Sdp(blocks, rhs, 0);
    }

    private Model(Model model, Sdp split) {
        sdp = split;
        declaredOrders = model.declaredOrders.clone();
        mentioned.addAll(model.mentioned);
        declaredCones.addAll(model.declaredCones);
        for (int b = 0; b < declaredOrders.length; b++) {
            if (model.sdp.blocks.get(b).cone != split.blocks.get(b).cone) {
                int[] free = model.vertices(b);
                int[] pairs = new int[2 * free.length];
                Arrays.setAll(pairs, v -> 2 * free[v / 2] + v % 2);
                declaredOrders[b] *= 2;
                declaredCones.set(b, split.blocks.get(b).cone);
                mentioned.set(b, pairs);
            }
        }
    }

    /** This model after a split of its free variables, as SDPA's and CSDP's files have it. */
    public Model after(FreeSplit split) {
        return new Model(this, split.reduced());
    }

    /** This model with its data in full. */
    public Model withDigits(Digits digits) {
        return new Model(this, new Sdp(sdp.blocks, sdp.rhs, sdp.constant, digits));
    }

    public int declaredOrder(int block) {
        return declaredOrders[block];
    }

    public Cone declaredCone(int block) {
        return declaredCones.get(block);
    }

    /** A block's entries, by their declared indices. */
    public BlockBuilder declaredEntries(int block) {
        BlockBuilder builder = new BlockBuilder();
        Entries entries = sdp.blocks.get(block).entries;
        int[] declared = vertices(block);
        sdp.blocks
                .get(block)
                .forEach((matrix, e) ->
                        builder.add(matrix, declared[entries.row[e]], declared[entries.column[e]], entries.value[e]));
        return builder;
    }

    /** A point that is given by the declared indices, by those of the standard form. */
    public Guess inStandardForm(Guess declared) {
        return new Guess(declared.z, restricted(declared.x), restricted(declared.y));
    }

    private List<Lookup> restricted(List<Lookup> blocks) {
        return IntStream.range(0, blocks.size())
                .mapToObj(b -> blocks.get(b).restricted(vertices(b)))
                .toList();
    }

    /** The declared index of each vertex of a block in the standard form, ascending. */
    public int[] vertices(int block) {
        return mentioned.get(block);
    }
}
