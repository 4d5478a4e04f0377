package org.chordwise.relaxations.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;

/** Rounds a relaxation of max-k-cut to labels, climbs from each rounding, and anneals from the best. */
public final class LabelSearch {
    private static final int USUAL_ROUNDINGS = 16;

    // The usual length of an annealing: so many sweeps, and no more than about a second.
    private static final double SWEEPS = 2000;
    private static final double MOST_VISITS = 2e8;

    /** Temperatures are these shares of the root of a typical vertex's squared weights, over k. */
    private static final double FIRST_TEMPERATURE = 0.5;

    private static final double LAST_TEMPERATURE = 0.05;

    private final SimpleGraph edges;
    private final Incidence graph;

    /** The weight from one vertex to each label. */
    private final double[] towards;

    public LabelSearch(SimpleGraph graph, int parts) {
        edges = graph;
        this.graph = new Incidence(graph);
        towards = new double[parts];
    }

    /** The labels of a heavy cut. */
    public int[] run(Supplier<double[]> samples, Budget budget) {
        budget.beginSearch();
        double size = (double) graph.vertices() * towards.length + graph.neighbour.length;
        int[] best = climbed(rounded(samples), budget);
        for (long k = budget.scaled(Math.min(USUAL_ROUNDINGS, MOST_VISITS / 100 / size));
                k > 0 && budget.used() < 0.2;
                k--) {
            best = better(best, climbed(rounded(samples), budget));
        }
        int[] annealed = best.clone();
        long sweeps = budget.scaled(Math.min(SWEEPS, MOST_VISITS / size));
        double field = Doubles.norm(graph.weight) / Math.sqrt(graph.vertices()) / towards.length;
        for (long sweep = 0; sweep < sweeps && budget.used() < 1; sweep++) {
            double progress = Math.max((double) sweep / (double) sweeps, budget.used());
            var unused = sweep(
                    annealed,
                    field * (FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * progress),
                    budget.random);
        }
        return better(best, climbed(annealed, budget));
    }

    /** Frieze and Jerrum's rounding: each label has a sample, and a vertex takes the label in whose sample it is largest. */
    private int[] rounded(Supplier<double[]> samples) {
        int[] labels = new int[graph.vertices()];
        double[] largest = samples.get();
        for (int label = 1; label < towards.length; label++) {
            double[] sample = samples.get();
            for (int v = 0; v < labels.length; v++) {
                labels[v] = sample[v] > largest[v] ? label : labels[v];
                largest[v] = Math.max(largest[v], sample[v]);
            }
        }
        return labels;
    }

    /** The sums of weights are exact, so every move gains, and the climb ends. */
    private int[] climbed(int[] labels, Budget budget) {
        for (boolean moved = true; moved; ) {
            moved = sweep(labels, 0, budget.random);
        }
        return labels;
    }

    /** Offers each vertex the best of its other labels. Returns whether any took it. */
    private boolean sweep(int[] labels, double temperature, SplittableRandom random) {
        boolean moved = false;
        for (int v = 0; v < labels.length; v++) {
            Arrays.fill(towards, 0);
            for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
                towards[labels[graph.neighbour[e]]] += graph.weight[e];
            }
            int best = -1;
            for (int k = 0, label = random.nextInt(towards.length);
                    k < towards.length;
                    k++, label = label + 1 == towards.length ? 0 : label + 1) {
                best = label != labels[v] && (best < 0 || towards[label] < towards[best]) ? label : best;
            }
            if (towards[best] - towards[labels[v]] < (temperature == 0 ? 0 : temperature * random.nextExponential())) {
                labels[v] = best;
                moved = true;
            }
        }
        return moved;
    }

    private int[] better(int[] best, int[] other) {
        return edges.cut(other) > edges.cut(best) ? other : best;
    }
}
