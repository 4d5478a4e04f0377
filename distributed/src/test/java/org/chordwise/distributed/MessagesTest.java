package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.model.SecondOrderCones;
import org.chordwise.spi.newton.SharedPlan;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static byte[] problem() {
        BlockBuilder block = new BlockBuilder();
        for (int v = 0; v < 6; v++) {
            block.add(v, v, v, 1);
            block.add(BlockData.OBJECTIVE, v, (v + 1) % 6, -0.5);
        }
        BlockBuilder vector = new BlockBuilder();
        vector.add(0, 4, 4, 1);
        Cone cones = new SecondOrderCones(new int[] {2, 3}, BitSet.valueOf(new long[] {0b10}));
        Packer out = new Packer();
        ProblemCodec.write(
                SharedPlan.factory()
                        .of(
                                new Sdp(
                                        List.of(block.build(6, Cone.SEMIDEFINITE), vector.build(5, cones)),
                                        Doubles.filled(6, 1),
                                        0),
                                List.of(SharedPlan.Storage.COMPLETION, SharedPlan.Storage.PLAIN),
                                false),
                out);
        return out.frame();
    }

    @Test
    void aProblemArrivesAsItWasSent() {
        Packer again = new Packer();
        ProblemCodec.write(ProblemCodec.readPlan(new Unpacker(problem())), again);
        assertArrayEquals(problem(), again.frame());
    }

    @Property(seed = "71", tries = 2000)
    void aDamagedProblemIsRefusedOrIsStillWellFormed(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = problem();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Sdp read;
        try {
            read = ProblemCodec.readPlan(new Unpacker(
                            Arrays.copyOf(bytes, bytes.length - random.nextInt(2) * random.nextInt(bytes.length))))
                    .problem();
        } catch (IllegalArgumentException | ClusterException refusal) {
            assertTrue(refusal.getMessage().matches("A message is malformed.*|it orders.*"), refusal.getMessage());
            return;
        }
        for (BlockData block : read.blocks) {
            block.forEach((matrix, e) -> assertTrue(matrix < read.constraints() && block.entries.row[e] < block.order));
        }
    }

    @Test
    void aTileOfTheWrongSizeNeverReachesNativeMemory() {
        try (Arena arena = new Arena()) {
            assertThrows(IllegalArgumentException.class, () -> new Unpacker(new byte[31]).fill(arena.matrix(2, 2)));
            assertThrows(
                    IllegalArgumentException.class,
                    () -> new Unpacker(new byte[33]).fill(arena.matrix(2, 2)).end());
        }
    }

    @Test
    void noMemberOfAGridHoldsMuchMoreThanItsShare() {
        Grid grid = Grid.of(10_000, new Division(Doubles.filled(8, 1), Keeping.SPREAD));
        double triangle = 8.0 * 10_000 * 10_001 / 2;
        assertEquals(2, grid.rows());
        assertEquals(
                256,
                Grid.of(100_000, new Division(Doubles.filled(1024, 1), Keeping.SPREAD))
                        .tile(),
                "tiles shrink with the side of the grid, not its area");
        assertTrue(IntStream.range(0, 8).allMatch(rank -> grid.bytes(rank) < 1.2 * triangle / 8));
        assertTrue(IntStream.range(0, 8).mapToDouble(grid::bytes).sum() >= triangle);
    }

    /** Each copy is the same part, so the message passes 2 GB without taking that much. */
    @Test
    void aMessageMayBeLongerThanAnArray() {
        double[] values = new double[Wire.LARGEST_FRAME / Double.BYTES];
        values[values.length - 1] = 7;
        byte[] part = new Packer(Wire.LARGEST_FRAME).putDoubles(values).frame();
        Body body = new Packer()
                .putInt(1 << 28)
                .body()
                .then(new Body(Collections.nCopies(2049, part)))
                .then(new Packer().putText("end").body());
        assertTrue(body.bytes() > Integer.MAX_VALUE);
        Unpacker in = new Unpacker(body);
        assertEquals(1 << 28, in.getCount(Double.BYTES));
        for (int k = 0; k < 2049; k++) {
            assertEquals(7, in.getDoubles(values.length)[values.length - 1]);
        }
        assertEquals("end", in.getText());
        in.end();
    }

    @Test
    void aLongMessageCrossesALinkInParts() throws InterruptedException {
        double[] values = new Random(1).doubles(700_001).toArray();
        Body body = new Packer()
                .putInt(5)
                .putArray(values)
                .putText("x".repeat(1_500_000))
                .body();
        assertTrue(body.parts().size() > 6);
        List<Transport> members = Meshes.of(new Secret(new byte[16]), 1, 1);
        Mailbox mailbox = members.get(0).newSolve();
        members.get(1).links().get(0).send(new Message(mailbox.key, new Tag(1, Tag.Kind.DONE, 1, 0), body));
        Unpacker in = new Unpacker(mailbox.take(
                        tag -> true,
                        () -> assertEquals(1, members.get(0).links().size()))
                .body());
        members.forEach(Transport::close);
        assertEquals(5, in.getInt());
        assertArrayEquals(values, in.getArray());
        assertEquals(1_500_000, in.getText().length());
    }
}
