package org.chordwise.server.internal.queue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whose work starts next. It knows no clock and no process, and is used under its owner's lock. */
final class FairShare {
    /** Work done this long ago counts half. */
    private static final double HALF_LIFE_SECONDS = 3600;

    /** For so long, smaller work may pass the one whose turn it is but that does not fit. Then memory is saved up for it. */
    static final double PATIENCE_SECONDS = 300;

    /** A user's next piece of work, and the memory that it needs. */
    record Request(String id, long user, long bytes) {}

    private final Map<Long, Integer> running = new HashMap<>();

    /** For each user, the seconds for which work has run, decayed to the time {@link #clock}. */
    private final Map<Long, Double> usage = new HashMap<>();

    private final Map<String, Double> blockedSince = new HashMap<>();
    private double clock;

    /**
     * Prefers the user with the least work running, then the one who has had least lately, then the earlier request.
     *
     * @param requests at most one for each user, the oldest first
     */
    Optional<Request> choose(List<Request> requests, long freeBytes, double now) {
        advance(now);
        blockedSince.keySet().retainAll(requests.stream().map(Request::id).toList());
        List<Request> inTurn = requests.stream()
                .sorted(Comparator.comparing((Request request) -> !isOverdue(request))
                        .thenComparing(request -> running.getOrDefault(request.user(), 0))
                        .thenComparing(request -> usage.getOrDefault(request.user(), 0.0)))
                .toList();
        for (Request request : inTurn) {
            if (request.bytes() <= freeBytes) {
                return Optional.of(request);
            } else if (isOverdue(request)) {
                break;
            }
            blockedSince.putIfAbsent(request.id(), now);
        }
        return Optional.empty();
    }

    void started(long user, double now) {
        advance(now);
        running.merge(user, 1, Integer::sum);
    }

    void ended(long user, double now) {
        advance(now);
        running.merge(user, -1, Integer::sum);
    }

    private boolean isOverdue(Request request) {
        return clock - blockedSince.getOrDefault(request.id(), clock) > PATIENCE_SECONDS;
    }

    private void advance(double now) {
        double seconds = now - clock;
        double kept = Math.pow(0.5, seconds / HALF_LIFE_SECONDS);
        running.forEach((user, count) -> usage.put(user, usage.getOrDefault(user, 0.0) * kept + count * seconds));
        clock = now;
    }
}
