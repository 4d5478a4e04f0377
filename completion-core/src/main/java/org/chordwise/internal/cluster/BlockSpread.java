package org.chordwise.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.internal.ipm.BlockGroup;
import org.chordwise.internal.ipm.BlockTask;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.spi.newton.Crew;

/**
 * Runs one iteration's tasks on the members that keep the blocks. The caller still has the X and Y that the iteration began with. So if
 * a member is lost, it runs the tasks so far again on the other blocks, and ends the iteration alone.
 */
final class BlockSpread implements Iterate.Keeper {
    private final Iterate iterate;
    private final Crew crew;
    private final int formation;
    private final BlockDivision division;
    private final int[] elsewhere;
    private final BlockGroup own;

    /** The tasks that have changed the members' blocks, and after them those that wait for the next message. */
    private final List<BlockTask> done = new ArrayList<>();

    private final List<BlockTask> waiting = new ArrayList<>();
    private boolean alone;

    /** Takes a crew that has the iterate. */
    BlockSpread(Iterate iterate, Crew crew, double roundTrip) {
        this.iterate = iterate;
        this.crew = crew;
        formation = crew.formation();
        division = BlockDivision.of(iterate.passSeconds, crew.shares(), roundTrip);
        elsewhere = division.elsewhere();
        own = new BlockGroup(iterate, division.blocksOf().get(0), division.helped());
    }

    @Override
    public List<double[]> run(BlockTask task) {
        boolean ofSteps = task.kind() == BlockTask.Kind.STEPS || task.kind() == BlockTask.Kind.FORESEE_STEPS;
        boolean helped = ofSteps && division.helped() != BlockGroup.NONE;
        if (alone || (elsewhere.length == 0 && waiting.isEmpty() && !helped)) {
            return task.kind() == BlockTask.Kind.COLLECT ? collectedAlone() : iterate.all.run(task);
        }
        // The loop goes on to change its vectors.
        waiting.add(task.kind().along(task.vector().clone(), task.numbers()));
        if (task.kind().result == BlockTask.Result.NOTHING) {
            return List.of();
        }
        List<BlockTask> batch = List.copyOf(waiting);
        waiting.clear();
        List<List<double[]>> ownResult = new ArrayList<>();
        List<List<double[]>> results = crew.formation() != formation
                ? null
                : crew.ask(
                        rank -> MemberRequest.ofTasks(
                                        division.blocksOf().get(rank),
                                        rank == 1 ? division.helped() : BlockGroup.NONE,
                                        batch)
                                .encoded(),
                        () -> {
                            ownResult.add(runOwn(batch));
                            return new Crew.Answer(ownResult.get(0));
                        });
        if (results == null) {
            return takeOver(batch, ownResult.isEmpty() ? runOwn(batch) : ownResult.get(0));
        }
        batch.stream().filter(each -> each.kind().changesBlocks()).forEach(done::add);
        return merged(task, division.blocksOf(), results);
    }

    private List<double[]> runOwn(List<BlockTask> batch) {
        return batch.get(batch.size() - 1).kind() == BlockTask.Kind.COLLECT ? List.of() : runAll(own, batch);
    }

    /** Returns the last one's result. */
    static List<double[]> runAll(BlockGroup group, List<BlockTask> tasks) {
        List<double[]> result = List.of();
        for (BlockTask task : tasks) {
            result = group.run(task);
        }
        return result;
    }

    private List<double[]> takeOver(List<BlockTask> batch, List<double[]> ownResult) {
        alone = true;
        BlockTask last = batch.get(batch.size() - 1);
        BlockGroup rest = new BlockGroup(iterate, elsewhere, BlockGroup.NONE);
        runAll(rest, done);
        List<double[]> result = runAll(rest, batch);
        return switch (last.kind()) {
            case STEPS -> iterate.all.run(last);
            case COLLECT -> collectedAlone();
            default -> merged(last, List.of(division.blocksOf().get(0), elsewhere), List.of(ownResult, result));
        };
    }

    /** A step that a lost member had confirmed has not been confirmed here. */
    private List<double[]> collectedAlone() {
        if (alone) {
            new BlockGroup(iterate, elsewhere, BlockGroup.NONE).refactor();
        }
        return List.of();
    }

    private List<double[]> merged(BlockTask task, List<int[]> blocksOf, List<List<double[]>> results) {
        if (task.kind().result == BlockTask.Result.LEAST) {
            double[] least = results.get(0).get(0).clone();
            results.forEach(result -> Arrays.setAll(least, k -> Math.min(least[k], result.get(0)[k])));
            return List.of(least);
        }
        if (task.kind().result == BlockTask.Result.POINT) {
            for (int rank = 1; rank < results.size(); rank++) {
                new BlockGroup(iterate, blocksOf.get(rank), BlockGroup.NONE).load(results.get(rank));
            }
            return List.of();
        }
        double[][] byBlock = new double[iterate.blocks.size()][];
        for (int rank = 0; rank < results.size(); rank++) {
            for (int k = 0; k < blocksOf.get(rank).length; k++) {
                byBlock[blocksOf.get(rank)[k]] = results.get(rank).get(k);
            }
        }
        return Arrays.asList(byBlock);
    }
}
