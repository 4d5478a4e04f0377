package org.chordwise.server.internal.common;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A token bucket for each key: so many at once, and then one more after each interval. */
public final class Allowance {
    /** Bounds the memory that a crowd of addresses can take. */
    private static final int MOST_KEYS = 50_000;

    private final LoadingCache<String, Bucket> buckets;
    private final String complaint;

    public Allowance(int burst, Duration interval, String complaint) {
        this.complaint = complaint;
        buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(interval.multipliedBy(burst))
                .build(key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(burst).refillGreedy(1, interval))
                        .build());
    }

    /** Takes one, or refuses at once. */
    public void take(String key) {
        ConsumptionProbe probe = buckets.get(key).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw Refusal.tooOften(complaint, TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1);
        }
    }

    public void giveBack(String key) {
        buckets.get(key).addTokens(1);
    }
}
