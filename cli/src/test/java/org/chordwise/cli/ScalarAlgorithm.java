package org.chordwise.cli;

import java.util.List;
import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;

/** An algorithm from outside the project. It solves max f x subject to a x = c and x ≥ 0, by x = c/a and z = f/a. */
public final class ScalarAlgorithm implements Algorithm {
    public ScalarAlgorithm() {}

    @Override
    public String name() {
        return "scalar";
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
        if (sdp.order() != 1 || sdp.constraints() != 1 || sdp.entries() != 2) {
            throw new UnsuitableMethodException("The scalar method needs one variable and one constraint");
        }
        double[] fAndA = sdp.blocks.get(0).entries.value;
        return new Proposal() {
            @Override
            public Estimate estimate() {
                return Estimate.of(name(), 0, 0, request.settings());
            }

            @Override
            public Run.Reason run(Context context) {
                double[] x = {Math.max(0, sdp.rhs[0] / fAndA[1])};
                Point point = new Point(
                        new double[] {fAndA[0] / fAndA[1]}, List.of(new DiagonalMatrix(x)), List.of(Entries.NONE));
                return context.incumbent().offer(point) ? Run.Reason.OPTIMAL : Run.Reason.STALLED;
            }
        };
    }
}
