package org.chordwise.distributed;

import java.util.List;
import java.util.function.Consumer;

/**
 * How a member behaves.
 *
 * @param threads those that it gives to each solve of another
 * @param memory the bytes that its share may need, or 0 for what is available
 * @param patience the seconds of silence that it puts up with
 * @param works whether it takes work from others
 * @param seeds the addresses that it was told to join
 * @param listener hears a sentence whenever a member comes, goes or cannot be reached
 */
record MemberSettings(
        String name,
        Secret secret,
        int threads,
        long memory,
        double patience,
        boolean works,
        List<String> seeds,
        Consumer<String> listener) {}
