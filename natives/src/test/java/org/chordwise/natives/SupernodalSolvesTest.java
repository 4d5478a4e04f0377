package org.chordwise.natives;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SupernodalSolvesTest {
    @Test
    void whatLiesOutsideTheFactorNeverReachesNativeCode() {
        SupernodalSolves solves = new SupernodalSolves(3, 2, 7);
        assertThrows(IndexOutOfBoundsException.class, () -> solves.add(2, 2, new int[0], 0, 4));
        assertThrows(IndexOutOfBoundsException.class, () -> solves.add(0, 2, new int[] {2}, 4, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> solves.add(0, 2, new int[] {2}, 0, 6));
        assertThrows(IndexOutOfBoundsException.class, () -> solves.add(0, 2, new int[] {3}, 0, 5));
        solves.add(0, 2, new int[] {2}, 0, 5);
        assertThrows(IndexOutOfBoundsException.class, () -> solves.forward(new int[] {1}, 0, new double[3]));
        assertThrows(IllegalArgumentException.class, () -> solves.backward(new int[] {0}, 0, new double[2]));
    }
}
