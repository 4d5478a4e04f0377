package org.chordwise.linalg.parallel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.cost.KernelCosts;

/** Independent items of known cost, shared out once. A heavy item gets all the threads; the rest go in even groups. */
public final class Workload {
    /** The longest step, up to a cap, that one item allows. */
    @FunctionalInterface
    public interface Limit {
        double of(int item, double cap, Worker worker);
    }

    /** A step on one item that may fail. */
    @FunctionalInterface
    public interface Attempt {
        boolean succeeds(int item, Worker worker);
    }

    /** Several groups for each thread, so that one that is held up delays little. */
    private static final int GROUPS_PER_THREAD = 3;

    /** Ranges are even enough where no item is more than this part of one. */
    private static final int ITEMS_PER_RANGE = 8;

    private final int[] heavy;
    private final int[][] groups;

    /** Takes the predicted seconds of each item. */
    public Workload(double[] seconds, int threads) {
        double total = Arrays.stream(seconds).sum();
        boolean shared = threads > 1 && total > KernelCosts.WORTH_SHARING;
        IntList alone = new IntList();
        double[] light = seconds.clone();
        for (int item = 0; item < seconds.length; item++) {
            if (shared && seconds[item] > 1.3 * total / threads) {
                alone.add(item);
                light[item] = -1;
            }
        }
        heavy = alone.toArray();
        int count = Math.min(seconds.length - heavy.length, shared ? GROUPS_PER_THREAD * threads : 1);
        boolean allSmall = heavy.length == 0 && Doubles.largestMagnitude(seconds) * count * ITEMS_PER_RANGE < total;
        groups = allSmall ? ranges(seconds, total, count) : evenGroups(light, count);
    }

    /** Neighbouring items are neighbours in memory, so a thread that goes through a range of them finds them in its cache. */
    private static int[][] ranges(double[] seconds, double total, int count) {
        int[][] ranges = new int[count][];
        double sum = 0;
        for (int group = 0, from = 0, to = 0; group < count; group++, from = to) {
            while (to < seconds.length && (group == count - 1 || sum < total * (group + 1) / count)) {
                sum += seconds[to++];
            }
            ranges[group] = IntStream.range(from, to).toArray();
        }
        return ranges;
    }

    /** Deals the items, costliest first, each to the lightest group. An item of negative cost is left out. */
    public static int[][] evenGroups(double[] costs, int count) {
        long[] keys = new long[costs.length];
        for (int item = 0; item < costs.length; item++) {
            keys[item] = -Double.doubleToLongBits(Math.abs(costs[item]));
        }
        IntList[] grouped = new IntList[count];
        Arrays.setAll(grouped, group -> new IntList());
        double[] load = new double[count];
        for (int item : Sorting.order(keys)) {
            if (costs[item] >= 0) {
                int lightest = 0;
                for (int group = 1; group < count; group++) {
                    lightest = load[group] < load[lightest] ? group : lightest;
                }
                load[lightest] += costs[item];
                grouped[lightest].add(item);
            }
        }
        int[][] groups = new int[count][];
        Arrays.setAll(groups, group -> grouped[group].toArray());
        return groups;
    }

    public void forEach(Worker worker, Worker.Task task) {
        least(worker, 1, (item, cap, serial) -> {
            task.run(item, serial);
            return cap;
        });
    }

    /** Whether every item succeeds. Those after a failure may be skipped. */
    public boolean all(Worker worker, Attempt attempt) {
        return least(worker, 1, (item, cap, serial) -> attempt.succeeds(item, serial) ? cap : 0) > 0;
    }

    /** The least of the limits. Each item sees the least so far in its group, which spares most of them any work. */
    public double least(Worker worker, double cap, Limit limit) {
        double afterHeavy = least(heavy, cap, limit, worker);
        double[] results = new double[groups.length];
        worker.forEach(
                groups.length, (group, serial) -> results[group] = least(groups[group], afterHeavy, limit, serial));
        double least = afterHeavy;
        for (double result : results) {
            least = Math.min(least, result);
        }
        return least;
    }

    private static double least(int[] items, double cap, Limit limit, Worker worker) {
        long mark = worker.scratch().mark();
        double least = cap;
        for (int k = 0; k < items.length && least > 0; k++) {
            least = Math.min(least, limit.of(items[k], least, worker));
            worker.scratch().release(mark);
        }
        return least;
    }
}
