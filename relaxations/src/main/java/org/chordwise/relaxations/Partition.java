package org.chordwise.relaxations;

import java.util.Arrays;
import java.util.OptionalInt;
import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.Solver;
import org.chordwise.linalg.arrays.Omission;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.Balance;
import org.chordwise.relaxations.internal.search.Budget;
import org.chordwise.relaxations.internal.search.Parts;

/**
 * Recursive bisection into k balanced parts, for processors that are numbered as the corners of a hypercube. Each level
 * settles one bit of the labels, lowest first. A vertex prefers the bit that its neighbours in other groups have been
 * given, so neighbouring parts get labels that differ in few bits. METIS's partition, once it is balanced exactly and improved, is taken instead where it costs less.
 *
 * <p>The value is the weight between parts, less the user's preferences, which are for the lowest bit. The bound is that
 * of the first bisection: it holds for every such partition, and is weak for many parts. With more than two parts,
 * those with the lowest labels take the vertices that are left over.
 */
public final class Partition extends Relaxation {
    private static final int MOST_PARTS = 1 << 20;

    // Shares of the time that is left: for improving METIS's partition, for the first bisection, and for all further
    // ones.
    private static final double IMPROVING_SHARE = 0.25;
    private static final double FIRST_SHARE = 0.4;
    private static final double FURTHER_SHARE = 0.75;

    /** A bisection is not begun with less than so many seconds for each vertex and edge, which METIS needs. */
    private static final double LEAST_SECONDS = 1e-6;

    private final SimpleGraph whole;
    private final Omission isolated;

    // These are without the isolated vertices that are left out.
    private final SimpleGraph graph;
    private final int parts;
    private final double[] preferences;
    private final Bisection first;

    private Partition(SimpleGraph whole, int parts, double[] given) {
        if (parts < 2 || parts > MOST_PARTS) {
            throw new InvalidInputException("The parts must number from 2 to " + MOST_PARTS + ", not " + parts);
        }
        this.whole = whole;
        int[] sizes = new int[parts];
        Arrays.fill(sizes, whole.vertices() / parts);
        isolated = Omission.ofFillers(whole.vertices(), whole.needed(given), sizes);
        graph = whole.without(isolated);
        for (int e = 0; parts > 2 && e < graph.edges(); e++) {
            if (graph.weight(e) < 0) {
                throw new InvalidInputException(
                        "A partition into more than two parts needs weights that are not negative, and the edge "
                                + whole.name(whole.from(e)) + "-" + whole.name(whole.to(e)) + " weighs "
                                + graph.weight(e));
            }
        }

        this.parts = parts;
        preferences = isolated.gather(given);
        first = new Bisection(
                graph, preferences, parts == 2 ? OptionalInt.empty() : OptionalInt.of(size(1, 2) - size(0, 2)));
    }

    /**
     * Returns the partition into so many parts.
     *
     * @throws InvalidInputException if the parts are not from 2 to 2²⁰, more than two meet a negative weight, or a
     *     preference is missing
     */
    public static Partition of(WeightedGraph graph, int parts) {
        return of(graph, parts, new double[graph.vertices()]);
    }

    /**
     * Returns the same, where a vertex's preference is what it saves in a part of odd label, compared with an even one.
     *
     * @throws InvalidInputException if the parts are not from 2 to 2²⁰, more than two meet a negative weight, or a
     *     preference is missing
     */
    public static Partition of(WeightedGraph graph, int parts, double[] preferences) {
        return new Partition(graph.simple, parts, Bisection.checked(graph, preferences));
    }

    /**
     * Returns the traffic on the hypercube: each edge's weight times the bits in which the labels of its ends differ.
     */
    public double hops(int[] labels) {
        double sum = 0;
        for (int e = 0; e < whole.edges(); e++) {
            sum += whole.weight(e) * Integer.bitCount(labels[whole.from(e)] ^ labels[whole.to(e)]);
        }
        return sum;
    }

    /** The vertices in the parts whose label is the residue modulo a power of two. */
    private int size(int residue, int modulus) {
        int size = 0;
        for (int part = residue; part < parts; part += modulus) {
            size += Parts.size(graph.vertices(), parts, part);
        }
        return size;
    }

    /** Returns that of the first bisection. */
    @Override
    public Problem problem() {
        return first.problem();
    }

    @Override
    public Result solve(Solver solver, double effort) {
        return run(new Budget(solver, effort));
    }

    @Override
    Result run(Budget budget) {
        if (parts == 2) {
            Result halves = first.run(budget);
            return result(halves, halves.labels(), budget);
        }
        SdpStage stage = first.stage(budget.part(FIRST_SHARE));
        int n = graph.vertices();
        Parts search = new Parts(
                Bisection.formOf(graph, preferences, new Balance(n, true, 0)).graph(), n, parts, budget);
        int[] direct = search.first();
        search.improve(direct, IMPROVING_SHARE);
        if (!hasTimeFor(graph.size(), budget)) {
            Result unposed = new Result(stage.unposed(), Result.Bound.trivial(first.trivialBound()), 0, direct, 0);
            search.improve(direct, 1);
            return result(unposed, direct, budget);
        }
        Result top = first.run(budget.part(FIRST_SHARE));
        int[] recursive = top.labels();
        if (!settleFurtherBits(recursive, budget)) {
            search.improve(direct, 1);
            return result(top, direct, budget);
        }
        search.improve(recursive, 1);
        return result(top, search.better(recursive, direct), budget);
    }

    private static boolean hasTimeFor(double size, Budget budget) {
        return !budget.late(size) && (Budget.isSmall(size) || LEAST_SECONDS * size < budget.secondsLeft());
    }

    /** Bisects the groups level by level, each with its share of the time. Returns false if that runs out. */
    private boolean settleFurtherBits(int[] labels, Budget budget) {
        if (budget.late(graph.size())) {
            return false;
        }
        Budget further = budget.furtherPart(FURTHER_SHARE);
        Incidence incidence = new Incidence(graph);
        int n = graph.vertices();
        double verticesLeft = (double) n * (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(parts - 1));
        for (int bit = 2; bit < parts; bit *= 2) {
            Level level = new Level(incidence, labels, bit, parts);
            for (int group = level.next(); group >= 0; group = level.next()) {
                int upper = size(group + bit, 2 * bit);
                int lower = size(group, 2 * bit);
                if (upper > 0) {
                    if (budget.stopped() || !hasTimeFor(graph.size() * (upper + lower) / n, budget)) {
                        return false;
                    }
                    Bisection halving = level.bisection(group, upper - lower);
                    level.apply(group, halving.halves(further.part((upper + lower) / verticesLeft)));
                }
                verticesLeft -= upper + lower;
            }
        }
        return true;
    }

    private Result result(Result ofBound, int[] labels, Budget budget) {
        return ofBound.with(Bisection.cost(graph, preferences, labels), isolated.expand(labels), budget.seconds())
                .withMatrix(ofBound.entries(), isolated);
    }

    @Override
    public String toString() {
        return "Partition[" + parts + " parts, " + whole.vertices() + " vertices, " + graph.edges() + " edges]";
    }
}
