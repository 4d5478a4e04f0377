package org.chordwise.distributed;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.SharedPlan;
import org.jspecify.annotations.Nullable;

/** The Schur system of an interior-point solve. The caller works on the loop's own blocks, and a member on a copy. */
final class SchurWork implements Work {
    static final int KIND = 0;

    private final SharedPlan plan;
    private final Rows rows;
    private final Arena arena = new Arena();
    private @Nullable SharedIterate iterate;

    SchurWork(SharedPlan plan, Rows rows, @Nullable SharedIterate callersIterate) {
        this.plan = plan;
        this.rows = rows;
        iterate = callersIterate;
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
        return plan.iterationSeconds();
    }

    Grid grid(int members) {
        return Grid.of(plan.problem().constraints(), members);
    }

    @Override
    public Part part(int rank, int members, Worker worker) {
        iterate = iterate == null ? plan.allocate(arena, worker) : iterate;
        return new SchurPart(iterate, grid(members), rank, rows);
    }

    @Override
    public void close() {
        arena.close();
    }
}
