package org.chordwise.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.SchurShare;
import org.chordwise.internal.ipm.BlockGroup;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.newton.DenseColumns;
import org.chordwise.internal.newton.RowUnits;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.newton.ByColumns;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.SharedIterate;
import org.jspecify.annotations.Nullable;

/** An iterate, for a cluster. On a member it answers the caller's {@link MemberRequest}s. */
final class IterateView implements SharedIterate {
    private final Iterate iterate;
    private final @Nullable SchurPattern pattern;
    private final int rows;
    private @Nullable DenseColumns denseColumns;
    private @Nullable SubtreePart part;

    /** The group of the last tasks, and the request that named it. Dividing it among the threads again would cost as much as a task. */
    private @Nullable BlockGroup group;

    private MemberRequest ofGroup = MemberRequest.ofTasks(new int[0], BlockGroup.NONE, List.of());

    IterateView(Iterate iterate, SolvePlan plan) {
        this.iterate = iterate;
        pattern = plan.pattern();
        rows = plan.sdp().constraints();
    }

    @Override
    public int blocks() {
        return iterate.blocks.size();
    }

    @Override
    public Layout layout(int block) {
        return iterate.blocks.get(block).layout;
    }

    @Override
    public List<double[]> state() {
        List<double[]> state = new ArrayList<>(List.of(new double[] {iterate.gap()}, iterate.z));
        state.addAll(iterate.all.point());
        return state;
    }

    @Override
    public void load(List<double[]> state) {
        System.arraycopy(state.get(1), 0, iterate.z, 0, iterate.z.length);
        iterate.all.load(state.subList(2, state.size()));
        iterate.invert(state.get(0)[0]);
    }

    @Override
    public Crew.Answer answer(List<double[]> encoded) {
        MemberRequest request = MemberRequest.decoded(encoded);
        List<double[]> arrays = request.arrays();
        return switch (request.kind()) {
            case TASKS -> new Crew.Answer(BlockSpread.runAll(groupOf(request), request.tasks()));
            case ASSEMBLE -> {
                load(arrays.subList(2, arrays.size()));
                yield part((int) arrays.get(0)[0], arrays.get(1)).assemble(iterate.worker);
            }
            case FACTOR -> {
                double[] definite = {part().factorSubtrees(arrays.get(0)[0], iterate.worker) ? 1 : 0};
                yield new Crew.Answer(Stream.concat(Stream.of(definite), part().factor.termsOfTop().stream())
                        .toList());
            }
            case FORWARD -> part().forward(arrays.get(0), iterate.worker);
            case BACKWARD -> part().backward(arrays.get(0), arrays.get(1), iterate.worker);
        };
    }

    private BlockGroup groupOf(MemberRequest request) {
        if (group == null
                || request.helped() != ofGroup.helped()
                || !Arrays.equals(request.arrays().get(0), ofGroup.arrays().get(0))) {
            group = new BlockGroup(iterate, request.blocks(), request.helped());
            ofGroup = request;
        }
        return group;
    }

    DenseColumns denseColumns() {
        denseColumns =
                denseColumns != null ? denseColumns : new DenseColumns(iterate.blocks, Objects.requireNonNull(pattern));
        return denseColumns;
    }

    /** This machine's part of a sparse B, made anew if the team has changed. */
    SubtreePart part(int rank, double[] shares) {
        if (part == null || !part.isFor(rank, shares)) {
            close();
            part = new SubtreePart(
                    Objects.requireNonNull(pattern),
                    denseColumns().sparseShares,
                    rank,
                    shares,
                    iterate.worker.threads());
        }
        return part;
    }

    SubtreePart part() {
        return Objects.requireNonNull(part, "B has not been assembled");
    }

    @Override
    public Optional<ByColumns> byColumns(int block) {
        return iterate.blocks.get(block) instanceof ByColumns columns ? Optional.of(columns) : Optional.empty();
    }

    @Override
    public double[] secondsOfRows() {
        return RowUnits.secondsOfRows(RowUnits.sharesOf(iterate.blocks), rows);
    }

    @Override
    public void forEachHeavyRow(HeavyRowVisitor visitor) {
        for (Block block : iterate.blocks) {
            SchurShare share = block.schurShare();
            for (int part = 0; part < block.table.parts(); part++) {
                if (share.isHeavy(part)) {
                    visitor.visit(block.table.rows[part], share.seconds(part), share.secondsInSlices(part));
                }
            }
        }
    }

    @Override
    public Units units(int[] firstRow) {
        return new RowUnits(RowUnits.sharesOf(iterate.blocks), firstRow);
    }

    @Override
    public void close() {
        if (part != null) {
            part.close();
            part = null;
        }
    }
}
