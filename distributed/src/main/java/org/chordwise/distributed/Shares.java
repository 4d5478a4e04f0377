package org.chordwise.distributed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.chordwise.linalg.arrays.Doubles;

/** The relative speeds of a solve's members. They start as their threads, and then follow what a member is seen to get done. */
final class Shares {
    /** Shorter work is timed too roughly to learn from. */
    private static final double LEAST_SECONDS = 0.25;

    /** Dividing B anew costs its allocation, and changes the last digits of the iterates. It has to promise this gain, twice in a row. */
    private static final double LEAST_GAIN = 1.2;

    /** Each member's speed over that of its threads. */
    private final Map<UUID, Double> factors = new HashMap<>();

    private boolean wasUneven;

    double of(UUID member, int threads) {
        return threads * factors.getOrDefault(member, 1.0);
    }

    /** Takes the members with their shares, and the work and the seconds of each. Returns whether the shares have changed. */
    boolean learn(List<UUID> members, double[] shares, double[] work, double[] seconds) {
        double[] rates = new double[work.length];
        Arrays.setAll(rates, rank -> work[rank] / seconds[rank]);
        double total = Arrays.stream(rates).sum();
        double longest = Doubles.largestMagnitude(seconds);
        boolean uneven = longest >= LEAST_SECONDS
                && Arrays.stream(rates).allMatch(rate -> rate > 0 && Double.isFinite(rate))
                && longest > LEAST_GAIN * Arrays.stream(work).sum() / total;
        boolean changes = uneven && wasUneven;
        wasUneven = uneven && !changes;
        for (int rank = 0; changes && rank < rates.length; rank++) {
            factors.merge(
                    members.get(rank),
                    rates[rank] / total * Arrays.stream(shares).sum() / shares[rank],
                    (a, b) -> a * b);
        }
        return changes;
    }
}
