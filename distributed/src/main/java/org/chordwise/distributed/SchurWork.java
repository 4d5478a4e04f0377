package org.chordwise.distributed;

import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.plan.CostModel;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/** The Schur system of an interior-point solve. The caller works on the loop's own blocks, and a member on a copy. */
final class SchurWork implements Work {
    static final int KIND = 0;

    private final SolvePlan plan;
    private final Rows rows;
    private final Arena arena = new Arena();
    private @Nullable List<Block> blocks;
    private @Nullable Iterate copy;

    SchurWork(SolvePlan plan, Rows rows, @Nullable List<Block> callersBlocks) {
        this.plan = plan;
        this.rows = rows;
        blocks = callersBlocks;
    }

    @Override
    public void write(Packer out) {
        ProblemCodec.write(plan, out.putInt(KIND).putText(rows.name()));
    }

    static SchurWork read(Unpacker in) {
        Rows rows = Rows.valueOf(in.getText());
        return new SchurWork(ProblemCodec.readPlan(in), rows, null);
    }

    @Override
    public double bytes(int threads, int members) {
        return plan.bytes(threads, members);
    }

    @Override
    public double commandSeconds() {
        return plan.seconds() / CostModel.ITERATIONS;
    }

    Grid grid(int members) {
        return Grid.of(plan.sdp().constraints(), members);
    }

    @Override
    public Part part(int rank, int members, Worker worker) {
        if (blocks == null) {
            copy = new Iterate(plan, arena, worker);
            blocks = copy.blocks;
        }
        return new Share(blocks, copy, grid(members), rank, rows);
    }

    @Override
    public void close() {
        arena.close();
    }
}
