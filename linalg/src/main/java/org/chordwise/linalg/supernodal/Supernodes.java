package org.chordwise.linalg.supernodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.parallel.Workload;

/** The symbolic analysis that the kernels share: a layout, its separators, and the walks over its tree. */
public final class Supernodes {
    /** One clique's step on the way up. It subtracts from its ancestors through {@code targets}, one for each matrix. */
    @FunctionalInterface
    interface UpwardStep {
        boolean run(int clique, List<IntFunction<Vector>> targets, Worker worker);
    }

    final SupernodalLayout layout;
    final CliqueTree tree;
    final Separators separators;

    /** For kernels in which no clique waits for another. */
    final Workload cliques;

    final TreeSchedule schedule;

    public Supernodes(SupernodalLayout layout, int threads) {
        this(layout, TreeSchedule.of(layout.tree(), threads), threads);
    }

    Supernodes(SupernodalLayout layout, TreeSchedule schedule, int threads) {
        this.layout = layout;
        tree = layout.tree();
        separators = new Separators(layout);
        this.schedule = schedule;
        double[] seconds = new double[tree.cliques()];
        Arrays.setAll(seconds, s -> KernelCosts.cliqueFactor(tree.size(s)));
        cliques = new Workload(seconds, threads);
    }

    public SupernodalLayout layout() {
        return layout;
    }

    /** The last clique, which has no separator. */
    int root() {
        return tree.cliques() - 1;
    }

    public Matrix rootSquare(Vector values) {
        return layout.square(values, root());
    }

    /** Scratch memory for the block UU of a clique. */
    Matrix separatorMatrix(int clique, Worker worker) {
        return worker.scratch().matrix(tree.separatorSize(clique), tree.separatorSize(clique));
    }

    /** Visits each clique after its parent. */
    void rootFirst(Worker worker, Worker.Task step) {
        descend(schedule.top, worker, step);
        worker.forEach(schedule.groups.length, (group, serial) -> descend(schedule.groups[group], serial, step));
    }

    private static void descend(int[] cliques, Worker worker, Worker.Task step) {
        long mark = worker.scratch().mark();
        for (int k = cliques.length - 1; k >= 0; k--) {
            step.run(cliques[k], worker);
            worker.scratch().release(mark);
        }
    }

    /**
     * Visits each clique before its parent, until a step fails. Groups beyond the first collect their updates of the
     * top apart, and these are added in a fixed order.
     */
    boolean leavesFirst(Worker worker, List<Vector> matrices, UpwardStep step) {
        long mark = worker.scratch().mark();
        List<List<Vector>> tops = new ArrayList<>(List.of(matrices));
        while (tops.size() < schedule.groups.length) {
            List<Vector> copies = new ArrayList<>();
            // Only the top is touched, so the rest never becomes resident.
            matrices.forEach(matrix -> copies.add(worker.scratch().vector(matrix.length())));
            tops.add(copies);
        }
        AtomicBoolean succeeded = new AtomicBoolean(true);
        worker.forEach(schedule.groups.length, (group, serial) -> {
            if (group > 0) {
                tops.get(group).forEach(this::clearTop);
            }
            if (!ascend(schedule.groups[group], targets(matrices, tops.get(group)), serial, step)) {
                succeeded.set(false);
            }
        });
        for (List<Vector> copies : tops.subList(1, tops.size())) {
            for (int k = 0; k < matrices.size(); k++) {
                addTop(matrices.get(k), copies.get(k));
            }
        }
        worker.scratch().release(mark);
        return succeeded.get() && ascend(schedule.top, targets(matrices, matrices), worker, step);
    }

    private List<IntFunction<Vector>> targets(List<Vector> matrices, List<Vector> tops) {
        List<IntFunction<Vector>> targets = new ArrayList<>();
        for (int k = 0; k < matrices.size(); k++) {
            Vector matrix = matrices.get(k);
            Vector top = tops.get(k);
            targets.add(ancestor -> schedule.inTop(ancestor) ? top : matrix);
        }
        return targets;
    }

    private static boolean ascend(int[] cliques, List<IntFunction<Vector>> targets, Worker worker, UpwardStep step) {
        long mark = worker.scratch().mark();
        boolean succeeded = true;
        for (int k = 0; k < cliques.length && succeeded; k++) {
            succeeded = step.run(cliques[k], targets, worker);
            worker.scratch().release(mark);
        }
        return succeeded;
    }

    private void clearTop(Vector values) {
        for (int s : schedule.top) {
            layout.square(values, s).clear();
            layout.below(values, s).clear();
        }
    }

    private void addTop(Vector target, Vector source) {
        for (int s : schedule.top) {
            layout.square(target, s).addScaled(1, layout.square(source, s));
            layout.below(target, s).addScaled(1, layout.below(source, s));
        }
    }
}
