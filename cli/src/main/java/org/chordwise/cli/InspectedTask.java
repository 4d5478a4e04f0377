package org.chordwise.cli;

import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.relaxations.Bisection;
import org.chordwise.relaxations.MaxCut;
import org.chordwise.relaxations.MaxKCut;
import org.chordwise.relaxations.Partition;
import org.chordwise.relaxations.Theta;
import org.chordwise.relaxations.WeightedGraph;
import org.jspecify.annotations.Nullable;

/** The options of inspect that name the command which a file is meant for. */
final class InspectedTask {
    private enum Name {
        AUTO,
        MAXCUT,
        THETA,
        BISECT,
        PARTITION,
        QUBO
    }

    private final Name name;
    private final @Nullable Integer parts;
    private final boolean clique;

    InspectedTask(Arguments arguments) {
        name = arguments.choice(
                "--task",
                Name.class,
                "Read the file for maxcut, theta, bisect or partition, and plan that relaxation; or read it for qubo.");
        parts = arguments.integer("--parts", "K", "With --task, as for maxcut and partition.");
        clique = arguments.flag("--clique", "With --task, as for theta.");
    }

    void check() {
        if ((parts != null && name != Name.MAXCUT && name != Name.PARTITION) || (clique && name != Name.THETA)) {
            throw new InvalidInputException(
                    "--parts needs --task maxcut or partition, and --clique needs --task theta");
        }
    }

    boolean isQubo() {
        return name == Name.QUBO;
    }

    boolean isOnAGraph() {
        return name != Name.AUTO && name != Name.QUBO;
    }

    /** Without a task it is that of max-cut, whose pattern is the graph's. */
    Problem relaxationOf(WeightedGraph graph) {
        int count = parts == null ? 2 : parts;
        double[] noPreferences = new double[graph.vertices()];
        return switch (name) {
            case AUTO, QUBO, MAXCUT -> (count == 2 ? MaxCut.of(graph) : MaxKCut.of(graph, count)).problem();
            case THETA -> (clique ? Theta.clique(graph) : Theta.stableSet(graph)).problem();
            case BISECT -> Bisection.of(graph, noPreferences).problem();
            case PARTITION -> Partition.of(graph, count, noPreferences).problem();
        };
    }
}
