package org.chordwise.relaxations;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;

/** One level of a recursive partition: it settles one bit of the labels, group by group, each beside those before it. */
final class Level {
    private final Incidence graph;
    private final int[] labels;
    private final int bit;
    private final Sorting.Buckets groups;
    private final boolean[] settled;
    private final boolean[] queued;
    private final Deque<Integer> queue = new ArrayDeque<>();
    private int firstUnqueued;

    /** It changes the labels. A group whose upper half would have a label past the parts is settled from the start. */
    Level(Incidence graph, int[] labels, int bit, int parts) {
        this.graph = graph;
        this.labels = labels;
        this.bit = bit;
        groups = new Sorting.Buckets(labels, bit);
        settled = new boolean[bit];
        queued = new boolean[bit];
        for (int group = parts - bit; group < bit; group++) {
            settled[group] = true;
            enqueue(group);
        }
    }

    private void enqueue(int group) {
        if (!queued[group]) {
            queued[group] = true;
            queue.add(group);
        }
    }

    /** The next group, breadth first, or −1. Two groups that chose apart could leave the one between them no good choice. */
    int next() {
        while (queue.isEmpty() && firstUnqueued < bit) {
            enqueue(firstUnqueued++);
        }
        if (queue.isEmpty()) {
            return -1;
        }
        for (int v : groups.of(queue.element())) {
            for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
                enqueue(labels[graph.neighbour[e]] % bit);
            }
        }
        return queue.remove();
    }

    /** The bisection of a group, whose vertices prefer the bit of their settled neighbours. */
    Bisection bisection(int group, int surplus) {
        int[] ofGroup = groups.of(group);
        SimpleGraph.Builder inside = SimpleGraph.builder(ofGroup.length);
        double[] preferences = new double[ofGroup.length];
        for (int k = 0; k < ofGroup.length; k++) {
            for (int e = graph.start[ofGroup[k]]; e < graph.start[ofGroup[k] + 1]; e++) {
                int other = graph.neighbour[e];
                if (labels[other] == group && other > ofGroup[k]) {
                    inside.edge(k, Arrays.binarySearch(ofGroup, other), graph.weight[e]);
                } else if (settled[labels[other] % bit]) {
                    preferences[k] += labels[other] >= bit ? graph.weight[e] : -graph.weight[e];
                }
            }
        }
        return new Bisection(inside.build(), preferences, OptionalInt.of(surplus));
    }

    void apply(int group, int[] halves) {
        for (int k = 0; k < halves.length; k++) {
            labels[groups.items[groups.start[group] + k]] += halves[k] * bit;
        }
        settled[group] = true;
    }
}
