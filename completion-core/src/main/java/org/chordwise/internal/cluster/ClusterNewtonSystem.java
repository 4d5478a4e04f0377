package org.chordwise.internal.cluster;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.internal.ipm.BlockTask;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.plan.ClusterCost;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SchurSolver;

/** The Newton system whose B is on the members of a cluster. They take blocks through the rest of the iteration too, where that pays. */
public final class ClusterNewtonSystem implements NewtonSystem {
    private final Iterate iterate;
    private final IterateView view;
    private final SchurSolver schur;
    private final Crew crew;
    private final double roundTrip;

    /** The blocks whose products for dX go by columns, in this iteration. */
    private int[] byColumns = {};

    public ClusterNewtonSystem(
            Distribution cluster, SolvePlan plan, Iterate iterate, Distribution.Room room, Distribution.Caller caller) {
        this.iterate = iterate;
        view = new IterateView(iterate, plan);
        Distribution.Capacity capacity = cluster.capacity(iterate.worker.threads());
        roundTrip = capacity.roundTrip();
        if (plan.pattern() == null) {
            boolean alone = ClusterCost.callerFactorsSooner(plan, iterate.worker.threads(), capacity);
            Distribution.SharedSchur dense = cluster.open(new PlanView(plan), view, room, alone, caller);
            schur = dense;
            crew = dense.crew();
        } else {
            crew = cluster.openCrew(new PlanView(plan), view, caller);
            schur = new SubtreeSchur(crew, view);
        }
    }

    @Override
    public void assemble(Worker worker) {
        schur.assemble(worker);
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        boolean definite = schur.factor(shift, worker);
        if (schur instanceof Distribution.SharedSchur dense) {
            byColumns = IntStream.range(0, iterate.blocks.size())
                    .filter(dense::sharesProduct)
                    .toArray();
        }
        iterate.keepWith(byColumns.length == 0 ? new BlockSpread(iterate, crew, roundTrip) : null);
        return definite;
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        return schur.solve(rhs, worker);
    }

    @Override
    public void direct(BlockLoop loop, double[] dz, Worker worker) {
        if (byColumns.length == 0) {
            iterate.run(BlockTask.Kind.DIRECT.along(dz));
            return;
        }
        Set<Block> shared =
                Arrays.stream(byColumns).mapToObj(iterate.blocks::get).collect(Collectors.toSet());
        loop.forEach((block, serial) -> {
            if (!shared.contains(block)) {
                block.direct(dz, serial);
            }
        });
        for (int b : byColumns) {
            Block block = iterate.blocks.get(b);
            block.table.addCombination(dz, 0, block.dy);
            ((Distribution.SharedSchur) schur).multiply(b, block.dy, block.dx, worker);
        }
    }

    @Override
    public void close() {
        iterate.keepWith(null);
        schur.close();
        view.close();
    }
}
