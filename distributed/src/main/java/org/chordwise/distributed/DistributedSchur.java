package org.chordwise.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.MixedSolver;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.Shift;
import org.jspecify.annotations.Nullable;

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
    private @Nullable RowBalance balance;
    private int formationOfBalance;
    private double[] diagonal = {};

    /** Dropped once it fails to serve, since B only gets worse as the run goes on. */
    private @Nullable MixedSolver mixed = new MixedSolver();

    /** Those of the factor, if it is in single precision. */
    private MixedSolver.@Nullable Operators single;

    DistributedSchur(Coordinator coordinator, SchurWork work, SharedIterate iterate, PrimalDirection direction) {
        this.work = work;
        this.coordinator = coordinator;
        this.iterate = iterate;
        this.direction = direction;
    }

    @Override
    public Crew crew() {
        return new DistributedCrew(coordinator);
    }

    private SchurPart own() {
        return (SchurPart) coordinator.ownPart();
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
            return single == null ? solveWithFactor(rhs, worker) : MixedSolver.solve(rhs, single);
        });
    }

    private double[] solveWithFactor(double[] rhs, Worker worker) {
        return own().grid.keepsAll(0)
                ? TileSolve.alone(own().factor(), rhs, worker.scratch())
                : ofDiagonalTiles(coordinator.run(Tag.Kind.SOLVE, Packer.of(rhs, 0, rhs.length), worker));
    }

    /** Joins the parts of a vector, which each member has written for its diagonal tiles. */
    private double[] ofDiagonalTiles(List<Unpacker> answers) {
        Grid grid = own().grid;
        double[] whole = new double[grid.order()];
        for (int k = 0; k < grid.tiles(); k++) {
            System.arraycopy(
                    answers.get(grid.owner(k, k)).getDoubles(grid.size(k)), 0, whole, k * grid.tile(), grid.size(k));
        }
        return whole;
    }

    @Override
    public boolean sharesProduct(int block) {
        return iterate.byColumns(block)
                .filter(columns -> direction == PrimalDirection.COLUMNS
                        || (direction == PrimalDirection.AUTO
                                && columns.columnsPay(coordinator.division().members())))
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
        if (stage == Stage.NOTHING || coordinator.isBroken()) {
            coordinator.gather(worker);
            assembleOnTeam(worker);
            stage = Stage.ASSEMBLED;
        }
        if (stage == Stage.ASSEMBLED && needed == Stage.FACTORED) {
            definite = factorOnTeam(worker);
            stage = Stage.FACTORED;
        }
    }

    private void assembleOnTeam(Worker worker) {
        if (balance == null || formationOfBalance != coordinator.formation()) {
            balance = new RowBalance(
                    own().rows, own().grid, coordinator.division().shares());
            formationOfBalance = coordinator.formation();
        }
        Packer arguments = new Packer();
        int[] owner = balance.deal();
        own().pool = balance.holdBack(owner);
        Arrays.stream(owner).forEach(arguments::putInt);
        List<Unpacker> answers = coordinator.run(
                Tag.Kind.ASSEMBLE, arguments.putArrays(iterate.state()).body(), worker);
        balance.learn(answers.stream()
                .map(answer -> Assembly.Times.read(answer, own().rows.units.count()))
                .toList());
        diagonal = ofDiagonalTiles(answers);
    }

    private boolean factorOnTeam(Worker worker) {
        single = null;
        if (mixed == null
                || !mixed.isPromising()
                || !work.allowsSingleFactor(coordinator.others(), coordinator.division())) {
            return factorTiles(shift, new double[0], worker);
        }
        double[] scales = Arrays.stream(diagonal)
                .map(entry -> 1 / Math.sqrt(Shift.applied(entry, shift)))
                .toArray();
        MixedSolver.Operators operators =
                new MixedSolver.Operators(v -> times(v, worker), v -> solveRoughly(v, scales, worker), scales);
        if (factorTiles(shift, scales, worker) && mixed.serves(operators)) {
            single = operators;
            return true;
        }
        mixed = null;
        return factorTiles(0, new double[0], worker); // B has its shift already
    }

    /** Takes the scales for a factor in single precision, or none. */
    private boolean factorTiles(double added, double[] scales, Worker worker) {
        List<Unpacker> answers = coordinator.run(
                Tag.Kind.FACTOR, new Packer().putDouble(added).putArray(scales).body(), worker);
        boolean succeeded = answers.stream().map(Unpacker::getFlag).reduce(true, Boolean::logicalAnd);
        coordinator.learn(
                IntStream.range(0, answers.size())
                        .mapToDouble(own().grid::flops)
                        .toArray(),
                answers.stream().mapToDouble(Unpacker::getFinite).toArray());
        return succeeded;
    }

    private double[] times(double[] v, Worker worker) {
        double[] sum = new double[v.length];
        coordinator
                .run(Tag.Kind.TIMES, Packer.of(v, 0, v.length), worker)
                .forEach(answer -> Doubles.addScaled(sum, 1, answer.getDoubles(v.length)));
        return sum;
    }

    /** The factor is of B scaled to a unit diagonal. The vector is scaled to a size of 1 too, to stay within single precision's range. */
    private double[] solveRoughly(double[] v, double[] scales, Worker worker) {
        double[] scaled = Doubles.times(v, scales);
        double size = Doubles.largestMagnitude(scaled);
        return Doubles.scaled(
                size, Doubles.times(solveWithFactor(Doubles.scaled(size > 0 ? 1 / size : 0, scaled), worker), scales));
    }

    @Override
    public void close() {
        coordinator.close();
    }
}
