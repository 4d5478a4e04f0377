package org.chordwise.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who computes each unit of Schur rows. The caller deals them anew for each assembly, by the seconds that the last one took, which
 * evens out both wrong predictions and unequal members. B comes out the same whoever computes a unit.
 */
final class RowBalance {
    /** Shorter assemblies are timed too roughly to learn from. */
    private static final double LEAST_SECONDS = 0.02;

    /** A unit leaves the member that stores it only to shorten the assembly by this part, since it then has to travel. */
    private static final double LEAST_GAIN = 0.005;

    /** The seconds of an assembly from which a few round trips cost less than its uneven end. */
    private static final double WORTH_CLAIMING = 0.1;

    private final RowPlan plan;
    private final Grid grid;

    /** Of each unit, in seconds of a usual thread. */
    private final double[] cost;

    /** The cost that each member gets through in a second, and the seconds that pass before it starts. */
    private final double[] rate;

    private final double[] delay;

    RowBalance(RowPlan plan, Grid grid, double[] shares) {
        this.plan = plan;
        this.grid = grid;
        cost = plan.cost.clone();
        rate = shares.clone();
        delay = new double[shares.length];
    }

    /** Each unit starts with a member that stores it, and units then move from the member that would finish last. */
    int[] deal() {
        int[] owner = new int[cost.length];
        double[] finish = delay.clone();
        for (int unit = 0; unit < cost.length; unit++) {
            owner[unit] = plan.hashed[unit]
                    ? unit % grid.members()
                    : grid.owner(unit, plan.units.firstRow(unit) / grid.tile());
            finish[owner[unit]] += cost[unit] / rate[owner[unit]];
        }
        boolean moved = true;
        for (int moves = 0; moved && moves < cost.length; moves++) {
            moved = relieve(owner, finish);
        }
        return owner;
    }

    /** Holds some of the dealt units back, unless the assembly is too short to repay the claims. */
    @Nullable
    UnitPool holdBack(int[] owner) {
        boolean pays = grid.members() > 1
                && Arrays.stream(cost).sum() / Arrays.stream(rate).sum() > WORTH_CLAIMING;
        return pays ? new UnitPool(owner, cost, grid.members()) : null;
    }

    private boolean relieve(int[] owner, double[] finish) {
        int last = IntStream.range(0, finish.length)
                .reduce((a, b) -> finish[b] > finish[a] ? b : a)
                .orElseThrow();
        int first = IntStream.range(0, finish.length)
                .reduce((a, b) -> finish[b] < finish[a] ? b : a)
                .orElseThrow();
        double shortest = (1 - LEAST_GAIN) * finish[last];
        int best = -1;
        for (int unit = 0; unit < cost.length; unit++) {
            double after = Math.max(finish[last] - cost[unit] / rate[last], finish[first] + cost[unit] / rate[first]);
            if (owner[unit] == last && after < shortest) {
                shortest = after;
                best = unit;
            }
        }
        if (best >= 0) {
            owner[best] = first;
            finish[last] -= cost[best] / rate[last];
            finish[first] += cost[best] / rate[first];
        }
        return best >= 0;
    }

    /** Takes how each member got on with the last deal. */
    void learn(List<Assembly.Times> times) {
        if (times.stream().allMatch(each -> each.working() < LEAST_SECONDS)) {
            return;
        }
        // A member that had nothing to do is taken to have changed as the others have.
        double[] changes = IntStream.range(0, rate.length)
                .mapToDouble(rank -> learn(rank, times.get(rank)))
                .toArray();
        double usual = Arrays.stream(changes).filter(Double::isFinite).average().orElse(1);
        Arrays.setAll(rate, rank -> rate[rank] * (Double.isFinite(changes[rank]) ? changes[rank] : usual));
    }

    /** Returns the member's rate over what it was thought to be, or NaN. */
    private double learn(int rank, Assembly.Times times) {
        int[] own = IntStream.range(0, cost.length)
                .filter(unit -> times.ofUnits()[unit] > 0 && !plan.hashed[unit])
                .toArray();
        double total = Arrays.stream(own).mapToDouble(unit -> cost[unit]).sum();
        double measured =
                Arrays.stream(own).mapToDouble(unit -> times.ofUnits()[unit]).sum();
        if (!(total > 0 && measured > 0)) {
            return Double.NaN;
        }
        Arrays.stream(own).forEach(unit -> cost[unit] = times.ofUnits()[unit] * total / measured);
        delay[rank] = times.before();
        return total / times.working() / rate[rank];
    }
}
