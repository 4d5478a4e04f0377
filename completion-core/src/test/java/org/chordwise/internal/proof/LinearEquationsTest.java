package org.chordwise.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearEquationsTest {
    /** The rows are (1, 0) and (1, slope), so a miss of 1 in the second is met 1 / slope away. */
    private static double distance(double slope) {
        SparseMatrix a = SparseMatrix.of(2, 2, new int[] {0, 1, 1}, new int[] {0, 0, 1}, new double[] {1, 1, slope});
        try (Arena arena = new Arena()) {
            return LinearEquations.of(a, Doubles.filled(2, 1), new Allowance(MemoryAccount.ofMachine(0)))
                    .distance(new double[] {0, 1}, Worker.serial(arena));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1, 0.1, 1e-3, 1e-6})
    void theDistanceIsBoundedWithinASmallFactor(double slope) {
        double ratio = distance(slope) * slope;
        assertTrue(ratio >= 1 && ratio < 3, "the bound is " + ratio + " times the distance");
    }

    @Test
    void dependentRowsGiveNoBound() {
        assertEquals(Double.POSITIVE_INFINITY, distance(1e-9));
    }
}
