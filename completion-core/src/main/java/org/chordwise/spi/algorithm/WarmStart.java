package org.chordwise.spi.algorithm;

import java.util.Optional;
import java.util.function.Function;
import org.chordwise.chordal.Analyses;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Where a solve starts.
 *
 * @param guess a point of the user's problem
 * @param iterations those that led there
 * @param derived a checkpoint's iterate of a problem that was derived from the user's, if it has one
 * @param earlier the analyses of the solve whose solution this is, or null for an iterate or a point of the user's
 */
public record WarmStart(
        Guess guess,
        int iterations,
        Function<Sdp, Optional<Guess>> derived,
        @Nullable Analyses earlier) {
    /** A point that comes with nothing else. */
    public static WarmStart of(Guess guess, @Nullable Analyses earlier) {
        return new WarmStart(guess, 0, sdp -> Optional.empty(), earlier);
    }
}
