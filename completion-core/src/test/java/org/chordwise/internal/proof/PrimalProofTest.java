package org.chordwise.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimalProofTest {
    private static final int ORDER = 4;
    private static final int ENTRIES = ORDER * (ORDER + 1) / 2;

    /**
     * The constraints fix every entry of X, one by one or in sums of two, at those of a matrix of short numbers whose least eigenvalue
     * is just the shift. So the problem is feasible exactly if the shift is not negative, and the optimum is then the trace.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Fixed(Sdp sdp, double[] square) {
        static Fixed of(Random random, double shift, boolean inSums) {
            double[][] f = new double[ORDER][];
            Arrays.setAll(
                    f,
                    v -> random.ints(ORDER - 1, 1, 4)
                            .mapToDouble(entry -> random.nextBoolean() ? entry : -entry)
                            .toArray());
            double[] square = new double[ORDER * ORDER];
            Arrays.setAll(
                    square, at -> Doubles.dot(f[at % ORDER], f[at / ORDER]) + (at % ORDER == at / ORDER ? shift : 0));
            int[] lower = IntStream.range(0, square.length)
                    .filter(at -> at % ORDER >= at / ORDER)
                    .toArray();
            BlockBuilder block = new BlockBuilder();
            double[] rhs = new double[ENTRIES];
            for (int k = 0; k < ENTRIES; k++) {
                for (int term = 0; term < (inSums ? 2 : 1); term++) {
                    int at = lower[(k + term) % ENTRIES];
                    double weight = term == 0 ? 2 : 1;
                    block.add(k, at % ORDER, at / ORDER, at % ORDER == at / ORDER ? weight : weight / 2);
                    rhs[k] += weight * square[at];
                }
            }
            IntStream.range(0, ORDER).forEach(v -> block.add(BlockData.OBJECTIVE, v, v, 1));
            return new Fixed(new Sdp(List.of(block.build(ORDER, Cone.SEMIDEFINITE)), rhs, 0), square);
        }

        double trace() {
            return IntStream.range(0, ORDER)
                    .mapToDouble(v -> square[v + v * ORDER])
                    .sum();
        }

        /** From a definite X whose diagonal is off by so much. It is first moved where it is to give the user's bound. */
        double lowerBound(double raise, boolean forBound) {
            Allowance allowance = new Allowance(MemoryAccount.ofMachine(0));
            if (forBound) {
                allowance.raiseForBound();
            }
            double[] x = square.clone();
            IntStream.range(0, ORDER).forEach(v -> x[v + v * ORDER] += raise);
            try (Arena arena = new Arena()) {
                return new PrimalProof(sdp, new FlatProblem(sdp), allowance, Worker.serial(arena))
                        .ofInterior(List.of(Completion.ofSquare(ORDER, x)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDefiniteMatrixNearAnInfeasibleProblemProvesNothing(boolean inSums) {
        Random random = new Random(1);
        for (int exponent = -44; exponent < -4; exponent += 3) {
            double lack = Math.scalb(1.0, exponent);
            Fixed fixed = Fixed.of(random, -lack, inSums);
            for (double raise : new double[] {1.001 * lack, 2 * lack, 100 * lack, 1}) {
                assertEquals(Double.NEGATIVE_INFINITY, fixed.lowerBound(raise, false));
                assertEquals(Double.NEGATIVE_INFINITY, fixed.lowerBound(raise, true));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBoundAllowsForWhatTheCorrectionTakesFromTheObjective(boolean inSums) {
        Random random = new Random(2);
        for (int exponent = -30; exponent < -4; exponent += 3) {
            double shift = Math.scalb(1.0, exponent);
            Fixed fixed = Fixed.of(random, shift, inSums);
            double trace = fixed.trace();
            double bound = fixed.lowerBound(shift / 1000, false);
            assertTrue(bound <= trace && bound >= trace - shift, bound + " " + trace);
        }
    }

    @Test
    void aMatrixThatMissesByMoreThanItsLeastEigenvalueIsMovedAndThenProved() {
        Random random = new Random(3);
        for (int exponent = -30; exponent < -14; exponent += 3) {
            double shift = Math.scalb(1.0, exponent);
            Fixed fixed = Fixed.of(random, shift, true);
            assertEquals(Double.NEGATIVE_INFINITY, fixed.lowerBound(100 * shift, false));
            double bound = fixed.lowerBound(100 * shift, true);
            assertTrue(bound <= fixed.trace() && bound >= fixed.trace() - 1e-10, bound + " " + fixed.trace());
        }
    }
}
