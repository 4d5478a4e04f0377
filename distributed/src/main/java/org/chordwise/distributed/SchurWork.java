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
    public Keeping keeping(List<Peer> others) {
        if (!room.wholeFactor() || others.size() + 1 > Distribution.Room.MOST_MEMBERS_FOR_WHOLE) {
            return Keeping.SPREAD;
        }
        if (factorsAlone) {
            return Keeping.ON_CALLER;
        }
        return haveRoomForCopies(others) ? Keeping.COPIED : Keeping.GATHERED;
    }

    /**
     * A member can do without a copy. So it takes one only within half of its memory, which others at its address may share, and if
     * half of every heap holds a tile column from each member, since those travel whole.
     */
    private boolean haveRoomForCopies(List<Peer> others) {
        double beside = (room.singleFactor() ? singleFactorBytes() : 0) + Distribution.Room.JVM_BYTES;
        double columns = (others.size() + 1.0) * plan.problem().constraints() * Grid.LARGEST_TILE * Double.BYTES;
        return columns <= (double) Runtime.getRuntime().maxMemory() / 2
                && others.stream().allMatch(member -> {
                    MemberStatus status = member.status();
                    double neighbours = (double) others.stream()
                            .filter(other -> other.host.equals(member.host))
                            .count();
                    return neighbours * (bytes(status.threads(), 1) + beside) <= (double) status.memoryBytes() / 2
                            && columns <= (double) status.heapBytes() / 2;
                });
    }

    private double singleFactorBytes() {
        return LowerPanels.bytes(plan.problem().constraints()) / 2;
    }

    /** Whether the caller and each other member have room for a factor in single precision beside B. */
    boolean allowsSingleFactor(List<Peer> others, Division division) {
        return room.singleFactor()
                && IntStream.range(0, others.size()).allMatch(k -> {
                    MemberStatus member = others.get(k).status();
                    double part = division.part(k + 1);
                    return bytes(member.threads(), part) + part * singleFactorBytes() + Distribution.Room.JVM_BYTES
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
                : new SchurPart(iterate, plan.problem().constraints(), division, rank, rows);
    }

    @Override
    public void close() {
        if (iterate != null) {
            iterate.close();
        }
        arena.close();
    }
}
