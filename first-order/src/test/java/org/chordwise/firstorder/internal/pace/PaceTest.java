package org.chordwise.firstorder.internal.pace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PaceTest {
    private static Pace after(double... errors) {
        Pace pace = new Pace();
        for (double error : errors) {
            pace.spend(1);
            pace.observe(error);
        }
        return pace;
    }

    @Test
    void itExtendsTheRateOfTheLaterHalf() {
        assertEquals(4, after(1, 1e-1, 1e-2, 1e-3).remaining(1e-7), 1e-9);
        assertEquals(12, after(1, 1 / 4.0, 1 / 9.0, 1 / 16.0).remainingAsPower(1 / 256.0), 1e-9);
        assertEquals(6, after(1, 1e-3, 1e-4, 5e-2).remaining(1e-7), 1e-9);
    }

    @Test
    void withoutProgressThereIsNoOutlook() {
        assertEquals(Double.POSITIVE_INFINITY, after().remaining(1e-7));
        assertEquals(Double.POSITIVE_INFINITY, after(1e-3).remaining(1e-7));
        assertEquals(Double.POSITIVE_INFINITY, after(1, 1e-3, 1e-3, 1e-2).remaining(1e-7));
    }
}
