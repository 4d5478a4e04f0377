package org.chordwise.internal.solve;

import java.nio.file.Path;
import org.chordwise.Method;
import org.chordwise.internal.schur.Distribution;
import org.jspecify.annotations.Nullable;

/** A solver's settings. Times are in seconds, and a memory limit of 0 means whatever is available. */
public record Settings(
        Method method,
        double tolerance,
        double timeLimit,
        int iterationLimit,
        int threads,
        long memoryLimit,
        @Nullable Checkpoints checkpoints,
        @Nullable Distribution cluster) {
    public int members() {
        return cluster == null ? 1 : Math.max(1, cluster.size());
    }

    /** Where and how often the best iterate is saved. */
    public record Checkpoints(Path file, double interval) {}
}
