package org.chordwise.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;

class DualisationTest {
    private static final int ORDER = 4;

    /** A matrix, scalars and a free variable, under sparse constraints that leave few degrees of freedom. */
    private static Sdp nearlyDetermined(Random random) {
        int m = 12;
        BlockBuilder matrix = new BlockBuilder();
        BlockBuilder scalars = new BlockBuilder();
        BlockBuilder free = new BlockBuilder();
        for (int k = BlockData.OBJECTIVE; k < m; k++) {
            for (int e = 0; e < 4; e++) {
                matrix.add(k, random.nextInt(ORDER), random.nextInt(ORDER), random.nextGaussian());
            }
            scalars.add(k, (k + 1) % 5, (k + 1) % 5, random.nextGaussian());
            free.add(k, 0, 0, k % 3 == 0 ? 0 : random.nextGaussian());
        }
        return new Sdp(
                List.of(
                        matrix.build(ORDER, Cone.SEMIDEFINITE),
                        scalars.build(5, Cone.NONNEGATIVE),
                        free.build(1, Cone.FREE)),
                random.doubles(m).toArray(),
                3);
    }

    /** The identities are linear, so they hold for points outside the cones too. */
    @Property(seed = "91", tries = 100)
    void feasiblePointsAndTheirObjectivesCorrespond(@ForAll long seed) {
        Random random = new Random(seed);
        Sdp sdp = nearlyDetermined(random);
        Dualisation step = Dualisation.of(sdp);
        Sdp dual = step.reduced();
        assertEquals(10 + 5 + 1 - 12, dual.constraints());

        // Any multipliers of the dual form give an X that satisfies the constraints.
        Point own = Point.dualFeasible(dual, random.doubles(dual.constraints()).toArray(), Point.zero(dual).x);
        Measures measures = Residuals.measure(sdp, step.restore(own, false));
        double size = 1
                + Math.abs(measures.primalObjective())
                + own.y.stream().mapToDouble(y -> Doubles.norm(y.value)).sum();
        assertEquals(0, measures.primalResidual(), 1e-11 * size);
        assertEquals(-Residuals.measure(dual, own).dualObjective(), measures.primalObjective(), 1e-11 * size);
        assertArrayEquals(own.z, step.reduce(Guess.of(step.restore(own, false))).orElseThrow().z, 1e-11 * size);
    }
}
