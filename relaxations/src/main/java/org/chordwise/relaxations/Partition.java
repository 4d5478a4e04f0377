package org.chordwise.relaxations;

import java.util.OptionalInt;
import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.Solver;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.Budget;

/**
 * Recursive bisection into k balanced parts, for processors that are numbered as the corners of a hypercube. Each level
 * settles one bit of the labels, lowest first. A vertex prefers the bit that its neighbours in other groups have been
 * given, so neighbouring parts get labels that differ in few bits.
 *
 * <p>The value is the weight between parts, less the user's preferences, which are for the lowest bit. The bound is that
 * of the first bisection: it holds for every such partition, and is weak for many parts. With more than two parts,
 * those with the lowest labels take the vertices that are left over.
 */
public final class Partition extends Relaxation {
    private static final int MOST_PARTS = 1 << 20;

    private final SimpleGraph graph;
    private final int parts;
    private final double[] preferences;
    private final Bisection first;

    private Partition(SimpleGraph graph, int parts, double[] preferences) {
        if (parts < 2 || parts > MOST_PARTS) {
            throw new InvalidInputException("The parts must number from 2 to " + MOST_PARTS + ", not " + parts);
        }
        for (int e = 0; parts > 2 && e < graph.edges(); e++) {
            if (graph.weight(e) < 0) {
                throw new InvalidInputException(
                        "A partition into more than two parts needs weights that are not negative, and the edge "
                                + graph.name(graph.from(e)) + "-" + graph.name(graph.to(e)) + " weighs "
                                + graph.weight(e));
            }
        }
        this.graph = graph;
        this.parts = parts;
        this.preferences = preferences;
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
        for (int e = 0; e < graph.edges(); e++) {
            sum += graph.weight(e) * Integer.bitCount(labels[graph.from(e)] ^ labels[graph.to(e)]);
        }
        return sum;
    }

    /** The vertices in the parts whose label is the residue modulo a power of two. */
    private int size(int residue, int modulus) {
        int size = 0;
        for (int part = residue; part < parts; part += modulus) {
            size += graph.vertices() / parts + (part < graph.vertices() % parts ? 1 : 0);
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
        Budget budget = new Budget(solver, effort);
        Result top = first.solve(solver, effort);
        int[] labels = top.labels();
        Incidence incidence = new Incidence(graph);
        for (int bit = 2; bit < parts; bit *= 2) {
            Level level = new Level(incidence, labels, bit, parts);
            for (int group = level.next(); group >= 0; group = level.next()) {
                int upper = size(group + bit, 2 * bit);
                if (upper > 0) {
                    level.apply(
                            group,
                            level.bisection(group, upper - size(group, 2 * bit))
                                    .solve(budget.remaining(), effort)
                                    .labels());
                }
            }
        }
        return new Result(
                top.solution(), Result.Bound.of(top.solution()), Bisection.cost(graph, preferences, labels), labels);
    }

    @Override
    public String toString() {
        return "Partition[" + parts + " parts, " + graph.vertices() + " vertices, " + graph.edges() + " edges]";
    }
}
