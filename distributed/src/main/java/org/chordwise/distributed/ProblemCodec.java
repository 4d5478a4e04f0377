package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.internal.model.BlockBuilder;
import org.chordwise.internal.model.BlockData;
import org.chordwise.internal.model.Entries;
import org.chordwise.internal.model.Limits;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.plan.BlockPlan;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SolvePlan;

/**
 * The problem and its plan, as they are sent once to each member. Of the plan only the kinds of the blocks travel. A
 * member derives the cliques itself, so it has no structure to take on trust, and a checksum shows that they agree.
 */
final class ProblemCodec {
    private static final int ENTRY_BYTES = 20;

    private ProblemCodec() {}

    static void write(SolvePlan plan, Packer out) {
        Sdp sdp = plan.sdp();
        out.putInt(sdp.constraints()).putDoubles(sdp.rhs).putInt(sdp.blocks.size());
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            Entries entries = block.entries;
            out.putInt(block.diagonal ? 0 : plan.blocks().get(b).kind() == Plan.Kind.DENSE ? 1 : 2)
                    .putInt(entries.size())
                    .putInt(block.order);
            block.forEach((matrix, e) -> out.putInt(matrix)
                    .putInt(entries.row[e])
                    .putInt(entries.column[e])
                    .putDouble(entries.value[e]));
        }
        out.putLong(checksum(plan));
    }

    static SolvePlan read(Unpacker in) {
        double[] rhs = in.getDoubles(in.getCount(Double.BYTES));
        List<BlockData> blocks = new ArrayList<>();
        List<Method> methods = new ArrayList<>();
        for (int left = in.getCount(Integer.BYTES); left > 0; left--) {
            int kind = in.getInt(0, 2);
            int entries = in.getCount(ENTRY_BYTES);
            int order = in.getInt(1, Limits.TOTAL_ORDER);
            BlockBuilder block = new BlockBuilder();
            for (int e = 0; e < entries; e++) {
                int matrix = in.getInt(BlockData.OBJECTIVE, rhs.length - 1);
                int row = in.getInt(0, order - 1);
                block.add(matrix, row, in.getInt(kind == 0 ? row : 0, row), in.getFinite());
            }
            // A converted clique may have a few vertices that no entry mentions, but no block is mostly empty.
            Unpacker.require(order <= 2L * entries + 1000, "a block is far larger than its data");
            blocks.add(block.build(order, kind == 0));
            methods.add(kind == 2 ? Method.COMPLETION : Method.DENSE);
        }
        SolvePlan plan = Planner.withMethods(new Sdp(blocks, rhs, 0), methods);
        if (checksum(plan) != in.getLong()) {
            throw new ClusterException("it orders the problem differently, so its METIS or AMD is of another build");
        }
        return plan;
    }

    private static long checksum(SolvePlan plan) {
        long sum = 0;
        for (BlockPlan block : plan.blocks()) {
            sum = 31 * sum + block.layout().size();
            for (int v = 0; v < block.layout().order(); v++) {
                sum = 31 * sum + block.layout().placeOf(v);
            }
        }
        return sum;
    }
}
