package org.chordwise.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.chordwise.Enclosure;
import org.chordwise.InvalidInputException;
import org.chordwise.Status;
import org.junit.jupiter.api.function.Executable;

final class Checks {
    private Checks() {}

    static void assertMatrix(double[][] expected, double[][] actual) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertArrayEquals(expected[i], actual[i], 1e-3, Arrays.deepToString(actual));
        }
    }

    /** It is optimal, and the exact optimum lies in its enclosure, of which the bound's end is proved. */
    static ModelSolution assertOptimum(double optimum, ModelSolution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(optimum, solution.objective(), 1e-6 * (1 + Math.abs(optimum)));
        assertTrue(solution.boundProved(), solution.warnings().toString());
        assertEquals(optimum, solution.bound(), 1e-4 * (1 + Math.abs(optimum)));
        Enclosure enclosure = solution.enclosure();
        assertTrue(enclosure.low() <= optimum && optimum <= enclosure.high(), enclosure.toString());
        return solution;
    }

    static void assertRefused(String words, Executable call) {
        String message = assertThrows(InvalidInputException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
