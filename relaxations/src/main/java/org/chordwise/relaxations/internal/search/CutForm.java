package org.chordwise.relaxations.internal.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.spi.model.Limits;

/**
 * The function offset + Σ w_uv [u and v are cut], to be maximised. Its numbers are multiples of one power of two, small
 * enough that every sum of them is exact. So the relaxation that is built from it has no rounding errors in its data.
 */
public record CutForm(SimpleGraph graph, double offset) {
    /** Collects the terms of a form. */
    public static final class Terms {
        /** Bits that are kept free: for quarters of weights, and for the few times that each stands in an entry. */
        private static final int SPARE_BITS = 6;

        private final int vertices;
        private final Entries.Builder terms = new Entries.Builder();
        private final DoubleList constants = new DoubleList();

        public Terms(int vertices) {
            this.vertices = vertices;
        }

        public Terms add(int u, int v, double weight) {
            terms.accept(u, v, u == v ? 0 : weight);
            return this;
        }

        public Terms add(SimpleGraph graph, int sign) {
            for (int e = 0; e < graph.edges(); e++) {
                add(graph.from(e), graph.to(e), sign * graph.weight(e));
            }
            return this;
        }

        public Terms constant(double value) {
            constants.add(value);
            return this;
        }

        /**
         * Rounds every term up to the grid, so the form is nowhere below the sum of the terms. Integers of a usual size
         * do not change.
         */
        public CutForm exact() {
            Entries listed = terms.build();
            double[] fixed = constants.toArray();
            double total = DoubleStream.concat(Arrays.stream(listed.value), Arrays.stream(fixed))
                    .map(Math::abs)
                    .sum();
            Limits.checked("The sum of the weights", total);
            double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(total) + SPARE_BITS - 52));
            SimpleGraph.Builder graph = SimpleGraph.builder(vertices);
            listed.forEach((u, v, weight) -> graph.edge(u, v, upward(weight, unit)));
            double offset = 0;
            for (double constant : fixed) {
                offset += upward(constant, unit);
            }
            return new CutForm(graph.build(), offset);
        }

        private static double upward(double value, double unit) {
            double rounded = Math.ceil(value / unit) * unit;
            return rounded < value ? rounded + unit : rounded;
        }
    }
}
