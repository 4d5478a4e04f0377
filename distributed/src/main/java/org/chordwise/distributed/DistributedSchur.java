package org.chordwise.distributed;

import java.util.List;
import java.util.function.Supplier;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.Shift;

/**
 * The Schur system on a cluster. X and Y do not move while it works, so when a member is lost, the rest assemble and
 * factor again, and the loop notices nothing but the delay.
 */
final class DistributedSchur implements Distribution.SharedSchur {
    /** How far the team has got with the current iterate. */
    private enum Stage {
        NOTHING,
        ASSEMBLED,
        FACTORED
    }

    /** Each failure costs an assembly, so the shift grows in long strides. */
    private static final double SHIFT_GROWTH = 16;

    private final Coordinator coordinator;
    private final SchurWork work;
    private final SharedIterate iterate;
    private final PrimalDirection direction;
    private Stage stage = Stage.NOTHING;
    private double shift;
    private boolean definite;

    DistributedSchur(Coordinator coordinator, SchurWork work, SharedIterate iterate, PrimalDirection direction) {
        this.work = work;
        this.coordinator = coordinator;
        this.iterate = iterate;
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
                shift = Shift.grown(shift, SHIFT_GROWTH);
                stage = Stage.NOTHING;
                reach(Stage.FACTORED, worker);
            }
            List<Unpacker> answers =
                    coordinator.run(Tag.Kind.SOLVE, new Packer().putDoubles(rhs).body(), worker);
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
    public boolean sharesProduct(int block) {
        return iterate.byColumns(block)
                .filter(columns -> direction == PrimalDirection.COLUMNS
                        || (direction == PrimalDirection.AUTO && columns.columnsPay(coordinator.members())))
                .isPresent();
    }

    @Override
    public void multiply(int block, Vector s, Vector result, Worker worker) {
        Layout layout = iterate.layout(block);
        Body arguments = SchurPart.write(new Packer().putInt(block), layout, s).body();
        List<Unpacker> answers =
                after(Stage.FACTORED, worker, () -> coordinator.run(Tag.Kind.COLUMNS, arguments, worker));
        result.clear();
        for (int rank = 0; rank < answers.size(); rank++) {
            Unpacker answer = answers.get(rank);
            ColumnRange.of(layout, rank, answers.size())
                    .forEachOffset(offset -> result.add(offset, answer.getDouble()));
            answer.end();
        }
        layout.mirror(result);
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
            Packer values = new Packer();
            for (int b = 0; b < iterate.blocks(); b++) {
                SchurPart.write(values, iterate.layout(b), iterate.x(b));
                SchurPart.write(values, iterate.layout(b), iterate.y(b));
            }
            coordinator.run(Tag.Kind.ASSEMBLE, values.body(), worker);
            stage = Stage.ASSEMBLED;
        }
        if (stage == Stage.ASSEMBLED && needed == Stage.FACTORED) {
            definite = coordinator
                    .run(Tag.Kind.FACTOR, new Packer().putDouble(shift).body(), worker)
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
