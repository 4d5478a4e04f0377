package org.chordwise.internal.ipm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.chordwise.internal.newton.DenseSchur;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;
import org.junit.jupiter.api.Test;

class LeastSquaresStartTest {
    /** The start (x, y) for: maximise cost · x₀ subject to x₀ − x₁ = 2, from x = y = (1, 1). */
    private static double[] start(double cost) {
        BlockBuilder block = new BlockBuilder();
        block.add(BlockData.OBJECTIVE, 0, 0, cost);
        block.add(0, 0, 0, 1);
        block.add(0, 1, 1, -1);
        Sdp sdp = new Sdp(List.of(block.build(2, Cone.NONNEGATIVE)), new double[] {2}, 0);
        try (Arena arena = new Arena();
                Arena scratch = new Arena()) {
            Iterate iterate = Iterates.of(sdp, arena, scratch);
            var only = iterate.blocks.get(0);
            only.x.copyFrom(new double[] {1, 1}, 0);
            only.y.copyFrom(new double[] {1, 1}, 0);
            try (DenseSchur newton = new DenseSchur(iterate.blocks, 1, 1, false)) {
                LeastSquaresStart.move(iterate, newton, phase -> {});
            }
            return new double[] {only.x.get(0), only.x.get(1), only.y.get(0), only.y.get(1)};
        }
    }

    /** P = (1, −1) and Q = (−2, −2) become (2.5, 0.5) and (1, 1). Their gap of 3 then raises x by 3/4 and y by 1/2. */
    @Test
    void itIsMehrotrasPoint() {
        assertArrayEquals(new double[] {3.25, 1.25, 1.5, 1.5}, start(4), 1e-9);
    }

    @Test
    void withoutAnObjectiveTheIdentityStays() {
        assertArrayEquals(new double[] {1, 1, 1, 1}, start(0));
    }
}
