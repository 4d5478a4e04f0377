package org.chordwise.distributed;

import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.SharedPlan;
import org.jspecify.annotations.Nullable;

/** The Newton system of an interior-point solve. The caller works on the loop's own blocks, and a member on a copy. */
final class SchurWork implements Work {
    static final int KIND = 0;

    private final SharedPlan plan;
    private final Rows rows;
    private final Distribution.Room room;
    private final boolean factorsAlone;
    private final Arena arena = new Arena();
    private @Nullable SharedIterate iterate;

    /** Takes the caller's iterate, room and choice, which a member does not have. */
    SchurWork(
            SharedPlan plan,
            Rows rows,
            @Nullable SharedIterate callersIterate,
            Distribution.Room room,
            boolean factorsAlone) {
        this.factorsAlone = factorsAlone;
        this.plan = plan;
        this.rows = rows;
        this.room = room;
        iterate = callersIterate;
    }

    @Override
    public void write(Packer out) {
        ProblemCodec.write(plan, out.putInt(KIND).putText(rows.name()));
    }

    static SchurWork read(Unpacker in) {
        Rows rows = Rows.valueOf(in.getText());
        return new SchurWork(ProblemCodec.readPlan(in), rows, null, new Distribution.Room(false, false), false);
    }

    @Override
    public double bytes(int threads, double part) {
        return plan.bytes(threads, part);
    }

    @Override
    public Keeping keeping(int members) {
        if (!room.wholeFactor() || members > Distribution.Room.MOST_MEMBERS_FOR_WHOLE) {
            return Keeping.SPREAD;
        }
        return factorsAlone ? Keeping.ON_CALLER : Keeping.GATHERED;
    }

    /** Whether the caller and each other member have room for a factor in single precision beside B. */
    boolean allowsSingleFactor(List<Peer> others, Division division) {
        double whole = LowerPanels.bytes(plan.problem().constraints()) / 2;
        return room.singleFactor()
                && IntStream.range(0, others.size()).allMatch(k -> {
                    MemberStatus member = others.get(k).status();
                    double part = division.part(k + 1);
                    return bytes(member.threads(), part) + part * whole + Distribution.Room.JVM_BYTES
                            <= (double) member.memoryBytes();
                });
    }

    @Override
    public double commandSeconds() {
        return plan.iterationSeconds();
    }

    @Override
    public Part part(int rank, Division division, Worker worker) {
        iterate = iterate == null ? plan.allocate(arena, worker) : iterate;
        return plan.isSparse()
                ? new RequestPart(iterate)
                : new SchurPart(iterate, Grid.of(plan.problem().constraints(), division), rank, rows);
    }

    @Override
    public void close() {
        if (iterate != null) {
            iterate.close();
        }
        arena.close();
    }
}
