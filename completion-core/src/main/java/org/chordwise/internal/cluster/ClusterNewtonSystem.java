package org.chordwise.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Distribution;

/** The Newton system whose B, and perhaps whose products for dX, are on the members of a cluster. */
public final class ClusterNewtonSystem implements NewtonSystem {
    private final List<Block> blocks;
    private final Distribution.SharedSchur schur;

    public ClusterNewtonSystem(Distribution cluster, SolvePlan plan, Iterate iterate, Distribution.Caller caller) {
        blocks = iterate.blocks;
        schur = cluster.open(
                new PlanView(plan), new IterateView(iterate, plan.sdp().constraints()), caller);
    }

    @Override
    public void assemble(Worker worker) {
        schur.assemble(worker);
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        return schur.factor(shift, worker);
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        return schur.solve(rhs, worker);
    }

    @Override
    public void direct(BlockLoop loop, double[] dz, Worker worker) {
        int[] shared =
                IntStream.range(0, blocks.size()).filter(schur::sharesProduct).toArray();
        Set<Block> elsewhere = Arrays.stream(shared).mapToObj(blocks::get).collect(Collectors.toSet());
        loop.forEach((block, serial) -> {
            if (!elsewhere.contains(block)) {
                block.direct(dz, serial);
            }
        });
        for (int b : shared) {
            Block block = blocks.get(b);
            block.table.addCombination(dz, 0, block.dy);
            schur.multiply(b, block.dy, block.dx, worker);
        }
    }

    @Override
    public void close() {
        schur.close();
    }
}
