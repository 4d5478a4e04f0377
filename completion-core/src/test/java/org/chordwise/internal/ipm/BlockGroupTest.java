package org.chordwise.internal.ipm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockGroupTest {
    /** Y = 1 and dY = dz, so the longest dual step is −1/dz. The group keeps no block, and helps with that one. */
    @ParameterizedTest
    @CsvSource({"-4, 1, 0.25", "-2, 1, 0.5", "-4, 0.125, 0.125"})
    void aForeseenStepIsUsedOnlyForTheSameDirectionAndCap(double dz, double cap, double expected) {
        BlockBuilder block = new BlockBuilder();
        block.add(0, 0, 0, 1);
        Sdp sdp = new Sdp(List.of(block.build(1, Cone.NONNEGATIVE)), new double[] {1}, 0);
        try (Arena arena = new Arena();
                Arena scratch = new Arena()) {
            Iterate iterate = Iterates.of(sdp, arena, scratch);
            iterate.blocks.get(0).y.set(0, 1);
            assertTrue(iterate.blocks.get(0).factorDual(iterate.worker));
            BlockGroup helper = new BlockGroup(iterate, new int[0], 0);

            helper.run(BlockTask.Kind.FORESEE_STEPS.along(new double[] {-4}, 1, 0));
            double[] steps = helper.run(BlockTask.Kind.STEPS.along(new double[] {dz}, cap, 0))
                    .get(0);

            assertEquals(expected, steps[1]);
        }
    }
}
