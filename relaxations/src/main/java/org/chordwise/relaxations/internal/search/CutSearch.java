package org.chordwise.relaxations.internal.search;

import java.util.function.Supplier;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/** Rounds samples of a relaxation to cuts, climbs from each, and anneals from the best. */
public final class CutSearch {
    private static final int USUAL_SAMPLES = 24;

    /** Samples for a balanced cut are costly, so all but so many wait until annealing has shown that they are needed. */
    private static final int FIRST_SAMPLES = 4;

    /** A mild start keeps the shape that the relaxation found, which suits meshes. A hot one suits frustrated graphs. */
    private static final double MILD = 0.35;

    private static final double HOT = 0.65;

    // The usual length of an annealing: so many sweeps for each vertex, up to a limit, and no more than about a second.
    private static final double SWEEPS_PER_VERTEX = 6;
    private static final double MOST_SWEEPS = 10_000;
    private static final double MOST_VISITS = 2e8;

    /** A multilevel cycle costs about as much as so many sweeps. */
    private static final int SWEEPS_PER_CYCLE = 100;

    private static final int CYCLES_PER_SAMPLE = 4;

    private final Incidence graph;
    private final @Nullable Balance balance;

    private CutSearch(SimpleGraph graph, @Nullable Balance balance) {
        this.graph = new Incidence(graph);
        this.balance = balance;
    }

    /** The sides ±1 of a heavy cut. */
    public static byte[] free(SimpleGraph graph, Supplier<double[]> samples, Budget budget) {
        return new CutSearch(graph, null).run(samples, budget);
    }

    /** The sides ±1 of a heavy cut that keeps the balance. */
    public static byte[] balanced(SimpleGraph graph, Balance balance, Supplier<double[]> samples, Budget budget) {
        return new CutSearch(graph, balance).run(samples, budget);
    }

    private byte[] run(Supplier<double[]> samples, Budget budget) {
        budget.beginSearch();
        double size = graph.vertices() + graph.neighbour.length / 10.0;
        Sides best = rounded(samples.get());
        long further = budget.scaled(Math.min(USUAL_SAMPLES, MOST_VISITS / 100 / size));
        long before = balance == null ? further : Math.min(further, FIRST_SAMPLES);
        best = sampled(best, samples, before, 0.1, budget);
        double sampled = best.value;
        boolean frustrated = false;
        long sweeps = budget.scaled(
                Math.min(Math.min(MOST_SWEEPS, SWEEPS_PER_VERTEX * graph.vertices()), MOST_VISITS / size));
        if (sweeps > 0) {
            Annealing annealing = new Annealing(graph, balance);
            for (double temperature : new double[] {MILD, HOT}) {
                Sides sides = new Sides(graph, best.side.clone());
                annealing.run(
                        sides,
                        temperature,
                        temperature == HOT ? sweeps : sweeps / 3,
                        temperature == HOT ? 1 : 0.3,
                        budget);
                frustrated = temperature == HOT && polished(sides).value > sampled;
                best = better(best, cycled(polished(sides), CYCLES_PER_SAMPLE, 1, budget));
            }
        }
        // Where a hot start beats samples and cycles, the graph has no shape for more of those to find.
        return frustrated
                ? best.side
                : cycled(sampled(best, samples, further - before, 1, budget), sweeps / SWEEPS_PER_CYCLE, 1, budget)
                        .side;
    }

    private Sides sampled(Sides start, Supplier<double[]> samples, long count, double timeShare, Budget budget) {
        Sides best = start;
        for (long k = 0; k < count && budget.used() < timeShare; k++) {
            best = better(best, cycled(rounded(samples.get()), CYCLES_PER_SAMPLE, timeShare, budget));
        }
        return best;
    }

    /** The best of so many multilevel cycles, each from the best before it. They serve only a balanced cut. */
    private Sides cycled(Sides start, long cycles, double timeShare, Budget budget) {
        Sides best = start;
        for (long k = 0; balance != null && k < cycles && budget.used() < timeShare; k++) {
            best = better(new Multilevel(balance, budget.random).cycle(best), best);
        }
        return best;
    }

    private static Sides better(Sides best, Sides other) {
        return other.value > best.value ? other : best;
    }

    private Sides rounded(double[] sample) {
        if (balance != null) {
            return polished(new Sides(graph, balance.round(sample)));
        }
        byte[] signs = new byte[sample.length];
        for (int v = 0; v < signs.length; v++) {
            signs[v] = (byte) (sample[v] < 0 ? -1 : 1);
        }
        return polished(new Sides(graph, signs));
    }

    private Sides polished(Sides sides) {
        if (balance == null) {
            sides.climb();
        } else {
            Exchanges.improve(sides, balance.unitSizes(), balance.surplus());
        }
        return sides;
    }
}
