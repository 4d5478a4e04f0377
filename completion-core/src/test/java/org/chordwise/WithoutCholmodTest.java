package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** This module's tests run without the optional sparse Schur system. */
class WithoutCholmodTest {
    @Test
    void thePlanSaysWhenTheModuleWouldHaveHelped() throws IOException {
        Plan plan = Solver.builder().build().plan(Texts.read(Texts.cycle(6001)).problem());
        assertEquals("dense", plan.chosen().schur());
        assertTrue(plan.warnings().get(0).contains("org.chordwise:cholmod"));
        assertEquals(
                List.of(),
                Solver.builder().build().plan(Texts.read(Texts.CYCLE).problem()).warnings());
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
