package org.chordwise.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;

/** An algorithm from outside the project. For max fᵀx with aᵀx = c and x ≥ 0, it spends all on the best f_j / a_j. */
public final class RatioAlgorithm implements Algorithm {
    public RatioAlgorithm() {}

    @Override
    public String name() {
        return "ratio";
    }

    @Override
    public boolean serves(Method method) {
        return false;
    }

    @Override
    public Role role(Settings settings) {
        return Role.COMPLETE;
    }

    @Override
    public Proposal propose(Request request) {
        Sdp sdp = request.problem();
        BlockData block = sdp.blocks.get(0);
        int n = block.order;
        if (sdp.blocks.size() != 1
                || block.cone != Cone.NONNEGATIVE
                || sdp.constraints() != 1
                || sdp.entries() != 2L * n) {
            throw new UnsuitableMethodException("The ratio method needs one vector and one constraint, without zeros");
        }
        double[] f = Arrays.copyOf(block.entries.value, n);
        double[] a = Arrays.copyOfRange(block.entries.value, n, 2 * n);
        return new Proposal() {
            @Override
            public Estimate estimate() {
                return Estimate.of(name(), 0, 0, request.settings());
            }

            @Override
            public Run.Reason run(Context context) {
                int best = IntStream.range(0, n)
                        .boxed()
                        .max(Comparator.comparingDouble(j -> f[j] / a[j]))
                        .orElseThrow();
                double[] x = new double[n];
                x[best] = Math.max(0, sdp.rhs[0] / a[best]);
                Point point = Point.dualFeasible(sdp, new double[] {f[best] / a[best]}, List.of(new DiagonalMatrix(x)));
                return context.incumbent().offer(point) ? Run.Reason.OPTIMAL : Run.Reason.STALLED;
            }
        };
    }
}
