package org.chordwise.internal.ipm;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.parallel.Workload;
import org.jspecify.annotations.Nullable;

/** Some of an iterate's blocks, which one machine takes through the {@link BlockTask}s. */
public final class BlockGroup {
    /** Stands for no block. */
    public static final int NONE = -1;

    private final Iterate iterate;
    private final int[] indices;
    private final Workload workload;

    /** A block whose dual step is found here if it is not in the group, and elsewhere if it is. */
    private final int helped;

    /** The arguments for which that step was found in advance, and the step. */
    private @Nullable BlockTask foreseen;

    private double foreseenStep;

    public BlockGroup(Iterate iterate, int[] indices, int helped) {
        this(
                iterate,
                indices,
                new Workload(Doubles.gather(iterate.passSeconds, indices), iterate.worker.threads()),
                helped);
    }

    BlockGroup(Iterate iterate, int[] indices, Workload workload, int helped) {
        this.iterate = iterate;
        this.indices = indices;
        this.workload = workload;
        this.helped = helped;
    }

    private Block block(int item) {
        return iterate.blocks.get(indices[item]);
    }

    /** Returns what the task's kind gives, for these blocks in their order. An image stands until the next. */
    public List<double[]> run(BlockTask task) {
        double[] n = task.numbers();
        double[] z = iterate.z;
        return switch (task.kind()) {
            case RESIDUAL_PRODUCT -> images((block, worker) -> block.dualResidualProduct(z, worker));
            case RESIDUAL_ENERGY ->
                terms((block, worker) -> block.table.cost(block.dy) + block.layout.dot(block.y, block.dy));
            case CLEAR_TARGET -> each((block, worker) -> block.clearTarget());
            case TARGET -> images((block, worker) -> target(block, n, worker));
            case SLACK_TIMES_TARGET -> terms((block, worker) -> block.slackTimesTarget(z));
            case BEGIN -> each((block, worker) -> block.beginDirection(z, n[0]));
            case FORESEE_STEPS -> foresee(task);
            case DIRECT -> each((block, worker) -> block.direct(task.vector(), worker));
            case END -> images((block, worker) -> block.endDirection(n[0]));
            case PRODUCT -> images((block, worker) -> block.productOf(task.vector(), block.correction(), worker));
            case CORRECT -> each((block, worker) -> block.applyCorrection(task.vector()));
            case STEPS -> List.of(new double[] {primalStep(n[0]), Math.min(dualStep(n[0]), helpedStep(task))});
            case GAP_CHANGE -> terms((block, worker) -> block.gapChange(n[0], n[1]));
            case SAVE_DIRECTION -> copyDirections((direction, saved) -> saved.copyFrom(direction));
            case RESTORE_DIRECTION -> copyDirections(Vector::copyFrom);
            case MOVE_PRIMAL ->
                move(
                        (block, worker) -> block.x.addScaled(n[0], block.dx),
                        (k, worker) -> block(k).factorPrimal(worker));
            case MOVE_DUAL ->
                move((block, worker) -> block.y.addScaled(n[0], block.dy), (k, worker) -> block(k).factorDual(worker));
            case COLLECT -> point();
        };
    }

    private List<double[]> each(BlockLoop.Action action) {
        workload.forEach(iterate.worker, (k, serial) -> action.run(block(k), serial));
        return List.of();
    }

    List<double[]> images(Iterate.Source source) {
        double[][] parts = new double[indices.length][];
        workload.forEach(iterate.worker, (k, serial) -> {
            parts[k] = iterate.local[indices[k]];
            block(k).table.apply(source.of(block(k), serial), 0, parts[k]);
        });
        return Arrays.asList(parts);
    }

    List<double[]> terms(Iterate.Term term) {
        double[][] terms = new double[indices.length][];
        workload.forEach(iterate.worker, (k, serial) -> terms[k] = new double[] {term.of(block(k), serial)});
        return Arrays.asList(terms);
    }

    private static Vector target(Block block, double[] numbers, Worker worker) {
        double centre = numbers[0];
        double primalStep = numbers[1];
        double tau = numbers[2];
        boolean afterPredictor = numbers[4] != 0;
        boolean readInFull = numbers[5] != 0;
        if (afterPredictor && !readInFull) {
            return block.correctorRhs(centre, primalStep, worker);
        }
        block.dx.addScaled(tau, block.x);
        block.dy.addScaled(tau, block.y);
        return block.plainCorrectorRhs(centre, primalStep, afterPredictor, numbers[3], worker);
    }

    private double primalStep(double cap) {
        return workload.least(iterate.worker, cap, (k, step, worker) -> block(k).primalStep(step, worker));
    }

    private double dualStep(double cap) {
        return workload.least(
                iterate.worker,
                cap,
                (k, step, worker) -> indices[k] == helped ? step : block(k).dualStep(step, worker));
    }

    private List<double[]> foresee(BlockTask steps) {
        foreseenStep = helpedStep(steps);
        foreseen = steps;
        return List.of();
    }

    /** dY follows from dz, so a machine that has taken no part in a block's direction can still find its dual step. */
    private double helpedStep(BlockTask steps) {
        double cap = steps.numbers()[0];
        if (helped == NONE || Arrays.binarySearch(indices, helped) >= 0) {
            return cap;
        }
        BlockTask known = foreseen;
        foreseen = null;
        if (known != null
                && Arrays.equals(known.vector(), steps.vector())
                && Arrays.equals(known.numbers(), steps.numbers())) {
            return foreseenStep;
        }
        Block block = iterate.blocks.get(helped);
        block.beginDirection(iterate.z, steps.numbers()[1]);
        block.table.addCombination(steps.vector(), 0, block.dy);
        long mark = iterate.worker.scratch().mark();
        double step = block.dualStep(cap, iterate.worker);
        iterate.worker.scratch().release(mark);
        return step;
    }

    private List<double[]> copyDirections(BiConsumer<Vector, Vector> copy) {
        for (int index : indices) {
            Block block = iterate.blocks.get(index);
            copy.accept(block.dx, iterate.saved(index, 0));
            copy.accept(block.dy, iterate.saved(index, 1));
        }
        return List.of();
    }

    private List<double[]> move(BlockLoop.Action step, Workload.Attempt factor) {
        each(step);
        return List.of(new double[] {workload.all(iterate.worker, factor) ? 1 : 0});
    }

    /** X and Y of each block, with each entry once. */
    public List<double[]> point() {
        double[][] packed = new double[2 * indices.length][];
        workload.forEach(iterate.worker, (k, serial) -> {
            for (int side = 0; side < 2; side++) {
                packed[2 * k + side] = new double[block(k).layout.packedSize()];
                block(k).layout.pack(side == 0 ? block(k).x : block(k).y, packed[2 * k + side]);
            }
        });
        return Arrays.asList(packed);
    }

    /** Takes another machine's {@link #point} of the same blocks, and factors it. */
    public void load(List<double[]> packed) {
        workload.forEach(iterate.worker, (k, serial) -> {
            for (int side = 0; side < 2; side++) {
                Vector values = side == 0 ? block(k).x : block(k).y;
                values.copyFrom(block(k).layout.unpack(packed.get(2 * k + side)), 0);
                block(k).layout.mirror(values);
            }
        });
        refactor();
    }

    /** Another thread count rounds differently, which may leave a matrix a hair outside the cone. */
    public void refactor() {
        each((block, worker) -> {
            block.moveInside(block.x, () -> block.factorPrimal(worker));
            block.moveInside(block.y, () -> block.factorDual(worker));
        });
    }
}
