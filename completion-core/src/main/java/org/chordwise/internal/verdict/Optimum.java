package org.chordwise.internal.verdict;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.chordwise.Enclosure;
import org.chordwise.internal.proof.SolveProver;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;

/** What is known of the optimum apart from the best point: the ends that are proved, and what more digits have shown. */
final class Optimum {
    private final SolveProver prover;
    private final RelativeErrors relative;

    /** The first point that was offered as interior, which is the furthest inside, and the last, which is the best. */
    private final Deque<Supplier<Point>> interior = new ArrayDeque<>();

    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;
    private double expectedLow = Double.NEGATIVE_INFINITY;
    private double expectedHigh = Double.POSITIVE_INFINITY;

    Optimum(SolveProver prover, RelativeErrors relative) {
        this.prover = prover;
        this.relative = relative;
    }

    Enclosure enclosure() {
        return new Enclosure(low, high);
    }

    void lowerTo(double bound) {
        high = bound < high ? bound : high;
    }

    void offerInterior(Supplier<Point> point) {
        if (interior.size() == 2) {
            interior.removeFirst();
        }
        interior.addFirst(point);
    }

    void proveFrom(Point point, boolean primal) {
        if (primal) {
            low = Math.max(low, prover.lowerBound(point.x));
            return;
        }
        Certificate certificate = prover.ofMultipliers(point.z);
        lowerTo(certificate == null ? Double.NaN : certificate.bound());
    }

    /** Proves the ends that are still open, from a solution and the interior points. */
    void proveAround(Point solution, Measures measures) {
        if (!isNarrow()) {
            low = Math.max(low, prover.lowerBound(solution, measures));
        }
        while (!interior.isEmpty() && !isNarrow()) {
            Point point = interior.removeFirst().get();
            if (Double.isInfinite(high)) {
                proveFrom(point, false);
            }
            if (!isNarrow()) {
                proveFrom(point, true);
            }
        }
        interior.clear();
    }

    /** Whether both ends are proved, and agree as well as the objectives of a near-optimal solution do. */
    boolean isNarrow() {
        double size = Math.abs(low) + Math.abs(high);
        double width = (high - low) / Incumbent.NEAR_OPTIMAL;
        return Double.isFinite(size) && (width <= size || width <= size + relative.objectiveUnit());
    }

    void expect(double value, double radius) {
        boolean possible = value + radius >= low && value - radius <= high;
        expectedLow = possible ? value - radius : Double.NEGATIVE_INFINITY;
        expectedHigh = possible ? value + radius : Double.POSITIVE_INFINITY;
    }

    /** The relative error of a point whose objectives both lie on one side of where the optimum is. */
    double error(Measures measures) {
        double above = Math.min(measures.primalObjective(), measures.dualObjective()) - Math.min(high, expectedHigh);
        double below = Math.max(low, expectedLow) - Math.max(measures.primalObjective(), measures.dualObjective());
        return relative.ofObjective(Math.max(above, below), measures);
    }

    boolean isExpected() {
        return Double.isFinite(expectedLow);
    }
}
