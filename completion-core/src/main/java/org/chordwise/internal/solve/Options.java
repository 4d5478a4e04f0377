package org.chordwise.internal.solve;

import java.util.function.BooleanSupplier;
import org.chordwise.linalg.memory.MemoryPool;
import org.chordwise.spi.algorithm.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All the settings of a solver: those that algorithms see, and those that only the solve needs.
 *
 * @param memoryLimit the bytes of one solve, or 0 for all of the pool's
 * @param cancelled whether the user has cancelled, which any thread may ask
 */
public record Options(
        Settings settings,
        MemoryPool memoryPool,
        long memoryLimit,
        BooleanSupplier cancelled,
        @Nullable Checkpoints checkpoints) {}
