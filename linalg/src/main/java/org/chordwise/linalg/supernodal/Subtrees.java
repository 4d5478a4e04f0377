package org.chordwise.linalg.supernodal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.chordal.CliqueTree;

/** A clique tree divided among machines: whole subtrees for each, and the top that joins them. */
public final class Subtrees {
    /** The owner of a clique of the top. */
    public static final int TOP = -1;

    final CliqueTree tree;
    private final TreeSchedule schedule;

    /** The first group of each machine, and last their number. */
    private final int[] firstGroup;

    private final int[] ownerOfClique;

    /** Takes the number of equal groups of subtrees that each machine gets. */
    public Subtrees(CliqueTree tree, int[] groups) {
        this.tree = tree;
        schedule = TreeSchedule.inGroups(tree, Arrays.stream(groups).sum());
        firstGroup = new int[groups.length + 1];
        ownerOfClique = new int[tree.cliques()];
        Arrays.fill(ownerOfClique, TOP);
        for (int machine = 0; machine < groups.length; machine++) {
            firstGroup[machine + 1] = Math.min(schedule.groups.length, firstGroup[machine] + groups[machine]);
            for (int clique : cliquesOf(machine)) {
                ownerOfClique[clique] = machine;
            }
        }
    }

    TreeSchedule scheduleOf(int machine) {
        return new TreeSchedule(schedule, firstGroup[machine], firstGroup[machine + 1]);
    }

    /** Takes a machine, or {@link #TOP}. Each clique comes before its parent. */
    public int[] cliquesOf(int owner) {
        return owner == TOP
                ? schedule.top
                : Arrays.stream(scheduleOf(owner).groups)
                        .flatMapToInt(Arrays::stream)
                        .toArray();
    }

    /** The places of those cliques. */
    public int[] placesOf(int owner) {
        return Arrays.stream(cliquesOf(owner))
                .flatMap(s -> IntStream.range(tree.first(s), tree.first(s + 1)))
                .toArray();
    }

    /** A machine, or {@link #TOP}. */
    public int ownerOf(int place) {
        return ownerOfClique[tree.ownerOf(place)];
    }
}
