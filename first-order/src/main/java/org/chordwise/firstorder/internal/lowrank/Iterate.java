package org.chordwise.firstorder.internal.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.DirectSum;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.LowRankMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Guess;
import org.jspecify.annotations.Nullable;

/** The factors of all the components, and the point of the user's problem that they stand for. */
final class Iterate {
    final List<Factor> factors = new ArrayList<>();

    private final DiagonalBounds bounds;
    private final List<Adjacency> graphs = new ArrayList<>();

    /** X_vv of the vertices without neighbours, which go to the bound that their cost asks for. */
    private final double[] lone;

    private final double loneObjective;

    Iterate(DiagonalBounds bounds, @Nullable Guess start, long seed) {
        this.bounds = bounds;
        SplittableRandom random = new SplittableRandom(seed);
        lone = new double[bounds.cost.length];
        double objective = bounds.constant();
        for (int b = 0; b < bounds.sdp.blocks.size(); b++) {
            Adjacency graph = new Adjacency(bounds.sdp.blocks.get(b));
            graphs.add(graph);
            int[] workspace = new int[bounds.sdp.blocks.get(b).order];
            for (int[] reached : graph.components()) {
                Component component = new Component(bounds, b, graph, reached, workspace);
                factors.add(new Factor(
                        component, start == null ? null : scaled(start.x.get(b), component), random.split()));
            }
            for (int v = bounds.first[b]; v < bounds.first[b + 1]; v++) {
                if (graph.degree(v - bounds.first[b]) == 0 && !bounds.isSlack[v]) {
                    lone[v] = bounds.cost[v] > 0 ? bounds.most[v] : bounds.least[v];
                    objective += bounds.cost[v] * lone[v];
                }
            }
        }
        loneObjective = objective;
    }

    private Lookup scaled(Lookup x, Component component) {
        double[] scale = new double[component.order()];
        Arrays.setAll(scale, row -> 1 / Math.sqrt(bounds.most[vertex(component, row)]));
        return (i, j) -> x.get(component.vertices[i], component.vertices[j]) * scale[i] * scale[j];
    }

    private int vertex(Component component, int row) {
        return bounds.first[component.block] + component.vertices[row];
    }

    double primalObjective() {
        double sum = loneObjective;
        for (Factor factor : factors) {
            sum += factor.objective;
        }
        return sum;
    }

    /** cᵀz, before any repair. */
    double dualObjective() {
        double sum = primalObjective();
        for (Factor factor : factors) {
            sum += factor.gap;
        }
        return sum;
    }

    /** The estimate of the step of a repair. */
    double deficit() {
        double largest = 0;
        for (Factor factor : factors) {
            largest = Math.max(largest, factor.deficit);
        }
        return largest;
    }

    double[] multipliers() {
        double[] diagonal = new double[lone.length];
        for (Factor factor : factors) {
            for (int row = 0; row < factor.diagonal.length; row++) {
                int v = vertex(factor.component, row);
                diagonal[v] = factor.diagonal[row] * factor.component.unit / bounds.most[v];
            }
        }
        return bounds.multipliers(diagonal);
    }

    /** A copy of X, which meets the constraints. */
    List<SymmetricMatrix> primal() {
        double[] diagonal = lone.clone();
        List<List<SymmetricMatrix>> pieces = new ArrayList<>();
        List<List<int[]>> vertices = new ArrayList<>();
        for (int b = 0; b < graphs.size(); b++) {
            pieces.add(new ArrayList<>());
            vertices.add(new ArrayList<>());
        }
        for (Factor factor : factors) {
            int[] sorted = Sorting.distinct(factor.component.vertices);
            pieces.get(factor.component.block).add(piece(factor, sorted, diagonal));
            vertices.get(factor.component.block).add(sorted);
        }
        bounds.fillSlacks(diagonal);
        List<SymmetricMatrix> x = new ArrayList<>();
        for (int b = 0; b < graphs.size(); b++) {
            Adjacency graph = graphs.get(b);
            double[] own = Arrays.copyOfRange(diagonal, bounds.first[b], bounds.first[b + 1]);
            int[] alone = IntStream.range(0, own.length)
                    .filter(v -> graph.degree(v) == 0)
                    .toArray();
            if (alone.length > 0) {
                pieces.get(b).add(new DiagonalMatrix(Doubles.gather(own, alone)));
                vertices.get(b).add(alone);
            }
            x.add(DirectSum.of(own.length, pieces.get(b), vertices.get(b)));
        }
        return x;
    }

    private SymmetricMatrix piece(Factor factor, int[] sorted, double[] diagonal) {
        Rows v = factor.rows();
        Rows copy = new Rows(new double[v.values().length], v.width());
        for (int row = 0; row < sorted.length; row++) {
            int place = Arrays.binarySearch(sorted, factor.component.vertices[row]);
            int vertex = vertex(factor.component, row);
            double length = v.length(row);
            diagonal[vertex] = Math.max(bounds.least[vertex], bounds.most[vertex] * Math.min(1, length * length));
            System.arraycopy(v.values(), row * v.width(), copy.values(), place * v.width(), v.width());
            copy.scaleRow(place, length > 0 ? Math.sqrt(diagonal[vertex]) / length : 0);
        }
        Adjacency graph = graphs.get(factor.component.block);
        return new LowRankMatrix(copy.values(), v.width(), () -> graph.pattern(sorted));
    }
}
