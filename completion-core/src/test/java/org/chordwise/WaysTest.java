package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways that the core has without any optional module. */
class WaysTest {
    @Test
    void aNarrowProblemGetsASparseSchurSystem() throws IOException {
        Problem problem = Texts.read(Texts.cycle(2001)).problem();
        assertEquals("sparse", Solver.builder().build().plan(problem).chosen().schur());
        Texts.assertOptimal(2001 * (1 + Math.cos(Math.PI / 2001)) / 2, Texts.solve(problem));
    }

    @Test
    void conversionWorksOnADenseSystem() throws IOException {
        Solution solution = Solver.builder()
                .method(Method.CONVERSION)
                .build()
                .solve(Texts.read(Texts.cycle(101)).problem());
        assertEquals("conversion", solution.method());
        Texts.assertOptimal(101 * (1 + Math.cos(Math.PI / 101)) / 2, solution);
    }

    /** No run reaches this tolerance, so each way stalls, and a dense one shows in the memory that is held. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "COMPLETION"})
    void aStalledCompletionGoesOnDenselyUnlessItWasAskedFor(Method method) throws IOException {
        Problem problem = Texts.read(Texts.cycle(151)).problem();
        Solver.Builder builder = Solver.builder().method(method).threads(1).tolerance(1e-30);
        assertEquals("completion", builder.build().plan(problem).chosen().method());
        AtomicLong mostHeld = new AtomicLong();
        long before = Arena.bytesHeld();
        Solution solution = builder.listener(
                        progress -> mostHeld.accumulateAndGet(Arena.bytesHeld() - before, Math::max))
                .build()
                .solve(problem);

        assertEquals(Status.NEAR_OPTIMAL, solution.status());
        assertEquals(method == Method.AUTO, mostHeld.get() > 10L * Double.BYTES * 151 * 151, mostHeld + " bytes");
    }
}
