package org.chordwise.firstorder.internal.lagrangian;

import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.supernodal.DefiniteSum;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Point;

/** Turns a point and the estimate of its deficit into the best that can be vouched for, and gives that to the incumbent. */
final class Finish {
    /** The balance's multiplier may be this many times the size of the dual errors. Its rounding then stays below 1e-8 of that. */
    private static final double LARGEST_MULTIPLE = 1e8;

    /** It is at least this many times the size of F0, which outweighs Y along the balance itself. */
    private static final double LEAST_MULTIPLE = 1e3;

    private final Context context;
    private final FreeSplit split;
    private final RowLayout layout;
    private final Reading reading;
    private final Remedy remedy;
    private final double costSize;

    Finish(Context context, FreeSplit split, RowLayout layout, Reading reading, Remedy remedy, double costSize) {
        this.context = context;
        this.split = split;
        this.layout = layout;
        this.reading = reading;
        this.remedy = remedy;
        this.costSize = costSize;
    }

    /** A balance has no finite multiplier. One of t leaves Y a deficit of about the squared length of Y Q along it, over t. */
    double leastDeficit(Curvature curvature) {
        return 1.2 * curvature.alongBalance / largestMultiple();
    }

    private double largestMultiple() {
        return LARGEST_MULTIPLE * context.incumbent().goal().scales().dual();
    }

    private double[] multipliers(Curvature curvature, double deficit) {
        return reading.multipliers(Math.min(
                largestMultiple(),
                LEAST_MULTIPLE * costSize + 3 * curvature.alongBalance / Math.max(Double.MIN_NORMAL, deficit)));
    }

    /** Returns whether a factorisation has shown that making up for this deficit puts Y in its cone. */
    boolean confirms(Curvature curvature, double deficit) {
        double[] z = multipliers(curvature, deficit);
        double raise = remedy.step(deficit);
        if (remedy.repairs()) {
            Certificate certificate = context.prover().at(z, remedy.repair(z), raise);
            if (certificate != null) {
                context.incumbent().replace(certificate, primal());
                return true;
            }
            if (layout.balance == null) {
                return false;
            }
            // The proof must allow for the worst rounding of that large multiplier, and the verdict need not.
            z = remedy.repair(z).applied(z, raise);
            raise = 0;
        }
        Point point = Point.dualFeasible(context.problem(), z, primal()).withDualRaised(context.problem(), raise);
        if (!isInCone(point)) {
            return false;
        }
        context.incumbent().offer(point);
        return true;
    }

    private boolean isInCone(Point point) {
        for (int b = 0; b < point.y.size(); b++) {
            BlockData block = context.problem().blocks.get(b);
            if (block.coupledOrder() > 1) {
                try (Arena arena = new Arena()) {
                    if (!new DefiniteSum(block.order, point.y.get(b), Entries.NONE, arena)
                            .isDefinite(0, Double.MIN_NORMAL, context.worker())) {
                        return false;
                    }
                }
            } else if (Arrays.stream(point.y.get(b).value).anyMatch(value -> value < 0)) {
                return false;
            }
        }
        return true;
    }

    /** For a Y that cannot be factored. */
    void estimate(Curvature curvature, double deficit) {
        double[] z = multipliers(curvature, deficit);
        double[] repaired = remedy.repairs() ? remedy.repair(z).applied(z, remedy.step(deficit)) : z;
        context.incumbent()
                .replaceByEstimate(
                        repaired,
                        remedy.repairs() ? 0 : remedy.step(deficit),
                        Doubles.dot(layout.sdp.rhs, repaired) + layout.sdp.constant,
                        primal());
    }

    /** For a run that ends short of the tolerance: the least of a few growing deficits that a factorisation confirms. */
    void settle(Curvature curvature, double deficit, boolean mayFactor) {
        for (int tries = 0; mayFactor && tries < 8; tries++) {
            if (confirms(curvature, Math.scalb(deficit, tries * (tries + 1) / 2))) {
                return;
            }
        }
        estimate(curvature, deficit);
    }

    List<Context.Section> checkpoint() {
        return List.of(new Context.Section(
                context.problem(), Point.dualFeasible(context.problem(), reading.multipliers(0), primal())));
    }

    private List<SymmetricMatrix> primal() {
        return split.join(reading.primal());
    }
}
