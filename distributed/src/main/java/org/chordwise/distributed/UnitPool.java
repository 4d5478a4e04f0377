package org.chordwise.distributed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The units of one assembly that the caller holds back, and hands to whoever runs out of work. A core's speed changes from second to
 * second, so no deal in advance ends evenly. A member gets half of what is left of its own at a time, and then one of another's.
 */
final class UnitPool {
    /** The owner of a unit that is held back. */
    static final int HELD_BACK = -1;

    /** So much of each member's work is held back, in its cheapest units. */
    private static final double PART = 0.4;

    /** Of each rank, the costliest first. */
    private final List<Deque<Integer>> held = new ArrayList<>();

    private final double[] cost;

    /** Takes the dealt owners, and changes those of the units that it holds back. */
    UnitPool(int[] owner, double[] cost, int members) {
        this.cost = cost.clone();
        for (int rank = 0; rank < members; rank++) {
            int member = rank;
            List<Integer> own = IntStream.range(0, owner.length)
                    .filter(unit -> owner[unit] == member && cost[unit] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(unit -> cost[unit]))
                    .toList();
            Deque<Integer> units = new ArrayDeque<>();
            double room = PART * costOf(own);
            for (int unit : own) {
                room -= cost[unit];
                if (room >= 0) {
                    units.addFirst(unit);
                    owner[unit] = HELD_BACK;
                }
            }
            held.add(units);
        }
    }

    private double costOf(Collection<Integer> units) {
        return units.stream().mapToDouble(unit -> cost[unit]).sum();
    }

    /** A member's next units, or none once all are taken. */
    synchronized List<Integer> claim(int rank) {
        Deque<Integer> own = held.get(rank);
        if (own.isEmpty()) {
            Integer taken = Collections.max(held, Comparator.comparingDouble(this::costOf))
                    .pollFirst();
            return taken == null ? List.of() : List.of(taken);
        }
        double half = costOf(own) / 2;
        List<Integer> granted = new ArrayList<>(List.of(own.removeFirst()));
        while (!own.isEmpty() && costOf(granted) + cost[own.getFirst()] <= half) {
            granted.add(own.removeFirst());
        }
        return granted;
    }
}
