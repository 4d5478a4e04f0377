package org.chordwise.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.internal.solve.Options;
import org.chordwise.internal.solve.Solve;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.memory.MemoryPool;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.junit.jupiter.api.Test;

/** Each step is checked by solving the reduced problem, and judging the restored point on the original. */
class FacesTest {
    private static final int ORDER = 30;

    private final Random random = new Random(1);

    /** A random objective, and a unit diagonal on the vertices from one on. */
    private BlockBuilder unitDiagonalFrom(int first) {
        BlockBuilder block = new BlockBuilder();
        for (int v = first; v < ORDER; v++) {
            block.add(v - first, v, v, 1);
            block.add(BlockData.OBJECTIVE, v, random.nextInt(ORDER), random.nextGaussian());
            block.add(BlockData.OBJECTIVE, v, v / 2, random.nextGaussian());
        }
        return block;
    }

    private static Sdp problem(BlockBuilder block, int ones, int zeros) {
        return new Sdp(
                List.of(block.build(ORDER, Cone.SEMIDEFINITE)),
                Arrays.copyOf(Doubles.filled(ones, 1), ones + zeros),
                0);
    }

    private static void assertSolves(Sdp sdp, Reduction step, int order, int constraints) {
        assertEquals(order, step.reduced().blocks.get(0).order);
        assertEquals(constraints, step.reduced().constraints());
        Settings settings =
                new Settings(Method.DENSE, Precision.AUTO, 1e-7, Double.POSITIVE_INFINITY, 100, 1, Double.NaN, 1, null);
        Options options = new Options(settings, MemoryPool.MACHINE, 0, () -> false, null);
        Point point = step.restore(
                Solve.run(step.reduced(), 1, Framing.NONE, options, Double.NEGATIVE_INFINITY, null, report -> {})
                        .answer()
                        .point(),
                false);
        assertEquals(
                0, Residuals.measure(sdp, point).errors(Measures.Scales.of(sdp)).largest(), 1e-6);
        try (Arena arena = new Arena()) {
            for (Lookup matrix : List.of(point.x.get(0), point.y.get(0).lookup())) {
                Matrix square = arena.matrix(ORDER, ORDER);
                for (int k = 0; k < ORDER * ORDER; k++) {
                    square.set(k % ORDER, k / ORDER, matrix.get(k % ORDER, k / ORDER));
                }
                assertTrue(Blas.eigenvalues(square, false, arena)[0] > -1e-7);
            }
        }
    }

    @Test
    void semidefiniteConstraintsOfEveryKindAreRemovedWithTheirRank() {
        BlockBuilder block = unitDiagonalFrom(2);
        int k = ORDER - 2;
        block.add(k, 0, 0, -2);
        block.add(k, 1, 1, -3);
        for (int j = 1; j < ORDER; j++) {
            for (int i = j; i < ORDER; i++) {
                block.add(k + 1, i, j, (1 + i % 3) * (1 + j % 3));
            }
        }
        // The Laplacian of the path 4, 5, 6 has rank two.
        for (int v = 4; v < 6; v++) {
            block.add(k + 2, v, v, 1);
            block.add(k + 2, v + 1, v + 1, 1);
            block.add(k + 2, v, v + 1, -1);
        }
        Sdp sdp = problem(block, k, 3);
        assertSolves(sdp, PrimalFace.of(sdp), ORDER - 5, k);
    }

    @Test
    void anIndefiniteConstraintShowsNoFace() {
        BlockBuilder block = unitDiagonalFrom(0);
        block.add(ORDER, 0, 0, 1);
        block.add(ORDER, 1, 1, 1);
        block.add(ORDER, 0, 1, 1.001);
        block.add(ORDER + 1, 2, 2, 1);
        block.add(ORDER + 1, 3, 3, -1);
        assertNull(PrimalFace.of(problem(block, ORDER, 2)));
        assertNull(DualFace.of(problem(block, ORDER, 2)));
    }

    @Test
    void aVertexWithoutADiagonalEntryLeavesFreeVariables() {
        BlockBuilder block = new BlockBuilder();
        for (int v = 1; v < ORDER; v++) {
            block.add(v - 1, v, v, 1);
            block.add(BlockData.OBJECTIVE, v, 1 + v / 2, random.nextGaussian());
        }
        block.add(ORDER - 1, 0, 3, 1);
        block.add(ORDER - 1, 4, 5, 1);
        block.add(BlockData.OBJECTIVE, 0, 3, 2);
        Sdp sdp = problem(block, ORDER, 0);
        assertSolves(sdp, DualFace.of(sdp), ORDER - 1, ORDER);
    }

    @Test
    void aDenseObjectiveOfRankOneMovesToABorder() {
        BlockBuilder block = new BlockBuilder();
        for (int j = 0; j < ORDER; j++) {
            block.add(0, j, j, 1);
            for (int i = j; i < ORDER; i++) {
                block.add(BlockData.OBJECTIVE, i, j, 0.5 * (1 + i % 2) * (1 + j % 2));
            }
        }
        for (int edge = 1; edge <= 10; edge++) {
            block.add(edge, edge, 2 * edge + 1, 1);
        }
        Sdp sdp = problem(block, 1, 10);
        Bordering step = Bordering.of(sdp);
        assertEquals(ORDER + 1, step.reduced().blocks.get(0).size(BlockData.OBJECTIVE));
        assertSolves(sdp, step, ORDER + 1, 11);
    }
}
