package org.chordwise.internal.ipm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.chordal.Permutations;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.internal.blocks.ConstraintTable;
import org.chordwise.internal.plan.BlockPlan;
import org.chordwise.internal.plan.RowOrder;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.parallel.Workload;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The point (z, X, Y) of the loop, and the maps between its blocks and vectors of constraints, which go by Schur row. */
public final class Iterate implements BlockLoop {

    /** Work on one block that gives a matrix on its pattern. */
    @FunctionalInterface
    interface Source {
        Vector of(Block block, Worker worker);
    }

    /** Work on one block that gives a number. */
    @FunctionalInterface
    interface Term {
        double of(Block block, Worker worker);
    }

    /** Runs the tasks of an iteration where the blocks are kept. */
    @FunctionalInterface
    public interface Keeper {
        /** Returns what the task gives, for all the blocks. One that gives nothing may wait until the next that does. */
        List<double[]> run(BlockTask task);
    }

    public final List<Block> blocks = new ArrayList<>();
    public final Worker worker;
    final Workload workload;
    final Sdp sdp;

    /** The constraint in each Schur row. */
    final int[] constraintOfRow;

    final double[] rhs;
    public final double[] z;
    final double largestCost;
    final int repeatedCorrectors;
    /** The predicted seconds of one pass over each block. */
    public final double[] passSeconds;

    /** All the blocks, on this machine. */
    public final BlockGroup all;

    /** Each block's part of the last F(S). */
    final double[][] local;

    private final Arena arena;
    private final @Nullable Vector[] saved;
    private @Nullable Keeper keeper;
    private double gap;

    public Iterate(SolvePlan plan, Arena arena, Worker worker) {
        this.worker = worker;
        sdp = plan.sdp();
        constraintOfRow = RowOrder.of(plan);
        rhs = Doubles.gather(sdp.rhs, constraintOfRow);
        z = new double[rhs.length];
        largestCost = sdp.largestCost();
        repeatedCorrectors = plan.repeatedCorrectors();
        int[] rowOfConstraint = Permutations.inverse(constraintOfRow);
        double[] seconds = new double[sdp.blocks.size()];
        local = new double[seconds.length][];
        // An iteration makes about ten passes over the blocks.
        Arrays.setAll(seconds, b -> plan.blocks().get(b).ownSeconds() / 10);
        workload = new Workload(seconds, worker.threads());
        passSeconds = seconds;
        this.arena = arena;
        saved = new Vector[2 * seconds.length];
        ConstraintTable[] tables = new ConstraintTable[seconds.length];
        workload.forEach(
                worker,
                (b, serial) -> tables[b] = new ConstraintTable(
                        sdp.blocks.get(b), plan.blocks().get(b).layout(), rowOfConstraint));
        for (int b = 0; b < tables.length; b++) {
            BlockPlan block = plan.blocks().get(b);
            blocks.add(Block.of(block.kind(), block.layout(), block.expanded(), tables[b], arena, worker.threads()));
            local[b] = new double[tables[b].parts()];
        }
        all = new BlockGroup(this, IntStream.range(0, tables.length).toArray(), workload, BlockGroup.NONE);
    }

    /** From now on another runs the tasks, or with null this machine does. Between iterations this one has all of X and Y. */
    public void keepWith(@Nullable Keeper other) {
        keeper = other;
    }

    /** Whether only {@link #run} reaches dX and dY. */
    boolean isKeptElsewhere() {
        return keeper != null;
    }

    /** Forms each block's Z, for a point with this X • Y. */
    public void invert(double gap) {
        this.gap = gap;
        forEach((block, serial) -> {
            block.setMeanGap(gap / (double) sdp.degree());
            block.invert(serial);
        });
    }

    /** What {@link #invert} was last given. */
    public double gap() {
        return gap;
    }

    /** Room for a copy of a block's dX, which is side 0, or dY. */
    Vector saved(int block, int side) {
        Vector copy = saved[2 * block + side];
        copy = copy != null ? copy : arena.vector(blocks.get(block).layout.size());
        saved[2 * block + side] = copy;
        return copy;
    }

    public List<double[]> run(BlockTask task) {
        return keeper == null ? all.run(task) : keeper.run(task);
    }

    @Override
    public void forEach(Action action) {
        workload.forEach(worker, (b, serial) -> action.run(blocks.get(b), serial));
    }

    double sum(BlockTask task) {
        return total(run(task));
    }

    /** A sum on this machine, of terms that need no direction. */
    double sum(Term term) {
        return total(all.terms(term));
    }

    private static double total(List<double[]> terms) {
        double sum = 0;
        for (double[] term : terms) {
            sum += term[0];
        }
        return sum;
    }

    /** The F(S) that a task gives. */
    double[] apply(BlockTask task) {
        return joined(run(task));
    }

    /** F(S) on this machine, where each block gives its part of S. */
    double[] apply(Source source) {
        return joined(all.images(source));
    }

    private double[] joined(List<double[]> parts) {
        double[] result = new double[rhs.length];
        for (int b = 0; b < local.length; b++) {
            int[] rows = blocks.get(b).table.rows;
            double[] values = parts.get(b);
            for (int part = 0; part < rows.length; part++) {
                result[rows[part]] += values[part];
            }
        }
        return result;
    }

    /** F(X) over the free variables alone. */
    double[] freeImage() {
        double[] result = new double[rhs.length];
        for (int b = 0; b < local.length; b++) {
            Block block = blocks.get(b);
            if (!block.hasBarrier()) {
                block.table.apply(block.x, 0, local[b]);
                for (int part = 0; part < local[b].length; part++) {
                    result[block.table.rows[part]] += local[b][part];
                }
            }
        }
        return result;
    }

    /** The objectives and residuals.  */
    Assessment assess() {
        double[] residual = rhs.clone();
        Doubles.addScaled(residual, -1, apply((block, serial) -> block.x));
        double[][] terms = new double[blocks.size()][];
        workload.forEach(worker, (b, serial) -> terms[b] = blocks.get(b).measure(z));
        double[] sums = new double[4];
        for (double[] term : terms) {
            Doubles.addScaled(sums, 1, term);
        }
        Measures measures = new Measures(
                sums[0] + sdp.constant,
                Doubles.dot(rhs, z) + sdp.constant,
                Doubles.norm(residual),
                Math.sqrt(sums[1]),
                sums[2]);
        double ofFree = 0;
        for (int b = 0; b < terms.length; b++) {
            ofFree += blocks.get(b).hasBarrier() ? 0 : terms[b][3];
        }
        return new Assessment(measures, residual, sums[3], sums[3] - ofFree);
    }

    /** The measures of an iterate, with c − F(X) by Schur row, X • D, and that without the free variables. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Assessment(Measures measures, double[] primalResidual, double dualResidualGap, double barrierResidualGap) {}
}
