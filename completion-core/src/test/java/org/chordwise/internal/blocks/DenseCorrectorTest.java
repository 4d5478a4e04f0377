package org.chordwise.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.Plain;
import org.chordwise.linalg.RandomPattern;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.Cone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The corrector that shares its product with dX, against the dense formulas. */
class DenseCorrectorTest {
    private static final int ORDER = 300;
    private static final int CONSTRAINTS = 20;
    private static final double CENTRE = 0.7;

    private final Random random = new Random(31);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSharedProductGivesTheSameDirection(boolean sparseDy) {
        SupernodalLayout layout = new SupernodalLayout(CliqueTree.complete(ORDER));
        double[] dz = random.doubles(CONSTRAINTS).toArray();
        double[][] dy = symmetric(sparseDy ? 0.002 : 1, 1);
        double[][] nextDy = Plain.of(ORDER, (i, j) -> dy[i][j]);
        BlockBuilder data = new BlockBuilder();
        for (int k = 0; k < CONSTRAINTS; k++) {
            data.add(k, k, k, 1);
            data.add(k, k, 3 * k + 1, 2);
            nextDy[k][k] += dz[k];
            nextDy[k][3 * k + 1] += 2 * dz[k];
            nextDy[3 * k + 1][k] += 2 * dz[k];
        }
        ConstraintTable table =
                new ConstraintTable(data.build(ORDER, Cone.SEMIDEFINITE), layout, Permutations.identity(CONSTRAINTS));
        double[][] x = symmetric(1, ORDER);
        double[][] y = symmetric(1, ORDER);
        double[][] dx = symmetric(1, 1);
        double[][] z = Plain.inverse(y);
        double[][] k = Plain.times(Plain.times(dx, dy), z);
        double[][] target = Plain.of(ORDER, (i, j) -> CENTRE * z[i][j] - (k[i][j] + k[j][i]) / 2);
        try (Arena arena = new Arena()) {
            Worker worker = Worker.serial(arena);
            Block block = new DenseBlock(table, layout, arena);
            RandomPattern.store(layout, x, block.x);
            RandomPattern.store(layout, y, block.y);
            RandomPattern.store(layout, dx, block.dx);
            RandomPattern.store(layout, dy, block.dy);
            assertTrue(block.factorDual(worker));
            block.invert(worker);

            Vector aimed = block.correctorRhs(CENTRE, 1, worker);
            assertNotSame(block.target, aimed, "the product is put off");
            double[] applied = new double[CONSTRAINTS];
            table.apply(aimed, 0, applied);
            for (int t = 0; t < CONSTRAINTS; t++) {
                assertEquals(target[t][t] + 4 * target[t][3 * t + 1], applied[t], 1e-12);
            }

            block.direct(dz, worker);
            block.target.addScaled(-1, block.dx);
            double[][] expected = Plain.plus(target, -1, Plain.times(Plain.times(x, nextDy), z));
            RandomPattern.assertOnPattern(layout, expected, block.target, 1e-11);
            RandomPattern.assertOnPattern(layout, nextDy, block.dy, 1e-14);
        }
    }

    private double[][] symmetric(double density, double diagonal) {
        double[][] matrix = new double[ORDER][ORDER];
        for (int i = 0; i < ORDER; i++) {
            matrix[i][i] = diagonal;
            for (int j = 0; j < i; j++) {
                matrix[i][j] = random.nextDouble() < density ? random.nextDouble(-1, 1) : 0;
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }
}
