package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Limits;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.model.SecondOrderCones;
import org.chordwise.spi.newton.SharedPlan;

/**
 * The problem and its plan, as they are sent once to each member. Of the plan only the kinds of the blocks and of B travel. A
 * member derives the cliques itself, so it has no structure to take on trust, and a checksum shows that they agree.
 */
final class ProblemCodec {
    private static final int ENTRY_BYTES = 20;

    /** A cone travels as its index here. Second-order cones follow that with their sizes, negative for a rotated one. */
    private static final List<Cone.Kind> CONES =
            List.of(Cone.Kind.SEMIDEFINITE, Cone.Kind.NONNEGATIVE, Cone.Kind.SECOND_ORDER, Cone.Kind.FREE);

    private static final List<SharedPlan.Storage> STORAGES = List.of(SharedPlan.Storage.values());

    private ProblemCodec() {}

    static void write(Sdp sdp, Packer out) {
        out.putInt(sdp.constraints()).putDoubles(sdp.rhs).putInt(sdp.blocks.size());
        for (BlockData block : sdp.blocks) {
            Entries entries = block.entries;
            write(block.cone, out);
            out.putInt(entries.size()).putInt(block.order);
            block.forEach((matrix, e) -> out.putInt(matrix)
                    .putInt(entries.row[e])
                    .putInt(entries.column[e])
                    .putDouble(entries.value[e]));
        }
    }

    private static void write(Cone cone, Packer out) {
        out.putInt(CONES.indexOf(cone.kind()));
        if (cone instanceof SecondOrderCones cones) {
            out.putInt(cones.count());
            for (int c = 0; c < cones.count(); c++) {
                out.putInt(cones.isRotated(c) ? -cones.size(c) : cones.size(c));
            }
        }
    }

    private static Cone readCone(Unpacker in) {
        Cone.Kind kind = CONES.get(in.getInt(0, CONES.size() - 1));
        if (kind != Cone.Kind.SECOND_ORDER) {
            return kind == Cone.Kind.SEMIDEFINITE
                    ? Cone.SEMIDEFINITE
                    : kind == Cone.Kind.FREE ? Cone.FREE : Cone.NONNEGATIVE;
        }
        int[] sizes = new int[in.getCount(Integer.BYTES)];
        BitSet rotated = new BitSet();
        for (int c = 0, room = Limits.TOTAL_ORDER; c < sizes.length; room -= sizes[c++]) {
            int signed = in.getInt(-room, room);
            Unpacker.require(signed > 0 || signed < -1, "a cone lacks a head");
            sizes[c] = Math.abs(signed);
            rotated.set(c, signed < 0);
        }
        return new SecondOrderCones(sizes, rotated);
    }

    static Sdp readSdp(Unpacker in) {
        double[] rhs = in.getDoubles(in.getCount(Double.BYTES));
        List<BlockData> blocks = new ArrayList<>();
        for (int left = in.getCount(Integer.BYTES); left > 0; left--) {
            Cone cone = readCone(in);
            int entries = in.getCount(ENTRY_BYTES);
            int order = in.getInt(0, Limits.TOTAL_ORDER);
            Unpacker.require(
                    !(cone instanceof SecondOrderCones cones) || cones.first(cones.count()) == order,
                    "the cones do not fill their block");
            BlockBuilder block = new BlockBuilder();
            for (int e = 0; e < entries; e++) {
                int matrix = in.getInt(BlockData.OBJECTIVE, rhs.length - 1);
                int row = in.getInt(0, order - 1);
                block.add(matrix, row, in.getInt(cone.coupledOrder(order) > 1 ? 0 : row, row), in.getFinite());
            }
            // A converted clique may have a few vertices that no entry mentions, and a cone two, but no block is mostly
            // empty.
            Unpacker.require(order <= 3L * entries + 1000, "a block is far larger than its data");
            blocks.add(block.build(order, cone));
        }
        return new Sdp(blocks, rhs, 0);
    }

    static void write(SharedPlan plan, Packer out) {
        write(plan.problem(), out);
        for (int b = 0; b < plan.problem().blocks.size(); b++) {
            out.putInt(STORAGES.indexOf(plan.storage(b)));
        }
        out.putFlag(plan.isSparse()).putLong(checksum(plan));
    }

    static SharedPlan readPlan(Unpacker in) {
        Sdp sdp = readSdp(in);
        List<SharedPlan.Storage> storage = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            Unpacker.require(block.order > 0, "a block is empty");
            storage.add(STORAGES.get(in.getInt(0, STORAGES.size() - 1)));
        }
        SharedPlan plan = SharedPlan.factory().of(sdp, storage, in.getFlag());
        if (checksum(plan) != in.getLong()) {
            throw new ClusterException("it orders the problem differently, so its METIS or AMD is of another build");
        }
        return plan;
    }

    private static long checksum(SharedPlan plan) {
        long sum = Arrays.hashCode(plan.rowOrder());
        for (int b = 0; b < plan.problem().blocks.size(); b++) {
            Layout layout = plan.layout(b);
            sum = 31 * sum + layout.size();
            for (int v = 0; v < layout.order(); v++) {
                sum = 31 * sum + layout.placeOf(v);
            }
        }
        return sum;
    }
}
