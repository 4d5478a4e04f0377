package org.chordwise.distributed;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.internal.blocks.ByColumns;
import org.chordwise.internal.schur.Regularisation;
import org.chordwise.internal.schur.SchurSystem;
import org.chordwise.linalg.parallel.Worker;

/**
 * The Schur system on a cluster. X and Y do not move while it works, so when a member is lost, the rest assemble and
 * factor again, and the loop notices nothing but the delay.
 */
final class DistributedSchur implements SchurSystem {
    /** How far the team has got with the current iterate. */
    private enum Stage {
        NOTHING,
        ASSEMBLED,
        FACTORED
    }

    private final Coordinator coordinator;
    private final SchurWork work;
    private final List<Block> blocks;
    private final PrimalDirection direction;
    private Stage stage = Stage.NOTHING;
    private double shift;
    private boolean definite;

    DistributedSchur(Coordinator coordinator, SchurWork work, List<Block> blocks, PrimalDirection direction) {
        this.work = work;
        this.coordinator = coordinator;
        this.blocks = blocks;
        this.direction = direction;
    }

    @Override
    public void assemble(Worker worker) {
        stage = Stage.NOTHING;
        after(Stage.ASSEMBLED, worker, () -> stage);
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        this.shift = shift;
        return after(Stage.FACTORED, worker, () -> definite);
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        return after(Stage.FACTORED, worker, () -> {
            // Another team rounds differently, and may need a larger shift than the one that was lost.
            while (!definite && shift < 1) {
                shift = Regularisation.next(shift);
                stage = Stage.NOTHING;
                reach(Stage.FACTORED, worker);
            }
            List<Unpacker> answers =
                    coordinator.run(Tag.Kind.SOLVE, new Packer().putDoubles(rhs).bytes(), worker);
            Grid grid = work.grid(coordinator.members());
            double[] solution = new double[rhs.length];
            for (int k = 0; k < grid.tiles(); k++) {
                System.arraycopy(
                        answers.get(grid.owner(k, k)).getDoubles(grid.size(k)),
                        0,
                        solution,
                        k * grid.tile(),
                        grid.size(k));
            }
            return solution;
        });
    }

    @Override
    public void direct(BlockLoop loop, double[] dz, Worker worker) {
        int members = coordinator.members();
        Predicate<Block> shared = block -> block instanceof ByColumns columns
                && (direction == PrimalDirection.COLUMNS
                        || (direction == PrimalDirection.AUTO && columns.columnsPay(members)));
        SchurSystem.super.direct(
                action -> loop.forEach((block, serial) -> {
                    if (!shared.test(block)) {
                        action.run(block, serial);
                    }
                }),
                dz,
                worker);
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            if (shared.test(block)) {
                block.table.addCombination(dz, 0, block.dy);
                byte[] arguments = Share.write(new Packer().putInt(b), block.layout, block.dy)
                        .bytes();
                sumColumns(
                        block,
                        after(Stage.FACTORED, worker, () -> coordinator.run(Tag.Kind.COLUMNS, arguments, worker)));
            }
        }
    }

    private static void sumColumns(Block block, List<Unpacker> answers) {
        block.dx.clear();
        for (int rank = 0; rank < answers.size(); rank++) {
            Unpacker answer = answers.get(rank);
            ColumnRange.of(block.layout, rank, answers.size())
                    .forEachOffset(offset -> block.dx.add(offset, answer.getDouble()));
            answer.end();
        }
        block.layout.mirror(block.dx);
    }

    /** Each failure leaves a member out or allows more time, so the retries come to an end. */
    private <T> T after(Stage needed, Worker worker, Supplier<T> action) {
        while (true) {
            try {
                reach(needed, worker);
                return action.get();
            } catch (Coordinator.TeamBroken e) {
                stage = Stage.NOTHING;
            }
        }
    }

    private void reach(Stage needed, Worker worker) {
        if (stage == Stage.NOTHING) {
            coordinator.gather(worker);
            Packer iterate = new Packer();
            blocks.forEach(block -> Share.write(Share.write(iterate, block.layout, block.x), block.layout, block.y));
            coordinator.run(Tag.Kind.ASSEMBLE, iterate.bytes(), worker);
            stage = Stage.ASSEMBLED;
        }
        if (stage == Stage.ASSEMBLED && needed == Stage.FACTORED) {
            definite = coordinator
                    .run(Tag.Kind.FACTOR, new Packer().putDouble(shift).bytes(), worker)
                    .stream()
                    .allMatch(answer -> answer.getInt(0, 1) == 1);
            stage = Stage.FACTORED;
        }
    }

    @Override
    public void close() {
        coordinator.close();
    }
}
