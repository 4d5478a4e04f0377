package org.chordwise.internal.model;

import java.util.Map;
import org.chordwise.internal.plan.Analyses;
import org.chordwise.spi.model.Guess;
import org.jspecify.annotations.Nullable;

/**
 * Where a solve starts.
 *
 * @param iterations those that led there
 * @param derived a checkpoint's iterates of problems that were derived from the user's, by their fingerprints
 * @param earlier the analyses of the solve whose solution this is, or null for an iterate or a point of the user's
 */
public record WarmStart(
        Guess guess,
        int iterations,
        Map<String, Guess> derived,
        @Nullable Analyses earlier) {
    /** An iterate, or a point of the user's. */
    public WarmStart(Guess guess, int iterations, Map<String, Guess> derived) {
        this(guess, iterations, derived, null);
    }
}
