package org.chordwise.firstorder.internal.splitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.Cone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
    private static final int ORDER = 60;

    private static double[] packed(Lookup matrix) {
        DoubleList packed = new DoubleList();
        for (int j = 0; j < ORDER; j++) {
            for (int i = j; i < ORDER; i++) {
                packed.add(matrix.get(i, j) * (i == j ? 1 : Packing.ROOT_TWO));
            }
        }
        return packed.toArray();
    }

    /** Five eigenvalues are on one side, and a sixth crosses zero halfway. */
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void itFollowsADriftingMatrixMoreCheaplyThanItDecomposesOne(int sign) {
        double[] noise = new Random(1).doubles(ORDER * ORDER, -1, 1).toArray();
        double accuracy = 1e-3;
        try (Arena arena = new Arena();
                Arena scratch = new Arena()) {
            Worker worker = Worker.serial(scratch);
            Projection projection = new Projection(ORDER, arena);
            Vector v = arena.vector(ORDER * (ORDER + 1) / 2);
            Vector x = arena.vector(v.length());
            double seconds = 0;
            for (int step = 0; step < 200; step++) {
                double time = step / 200.0;
                Lookup matrix = (i, j) -> sign
                        * (0.02 * time * noise[Math.max(i, j) * ORDER + Math.min(i, j)]
                                + (i != j ? 0 : i < 5 ? 1 + i : i == 5 ? 0.4 * time - 0.2 : -1 - i / 10.0));
                v.copyFrom(packed(matrix), 0);
                seconds += projection.project(v, x, accuracy, worker);
                assertArrayEquals(packed(Cone.SEMIDEFINITE.project(matrix, ORDER, scratch)), x.toArray(), accuracy);
            }
            assertTrue(seconds < 0.7 * 200 * projection.project(v, x, 0, worker));
        }
    }
}
