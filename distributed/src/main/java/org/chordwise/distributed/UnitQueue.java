package org.chordwise.distributed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The units that one member is to compute: first those that it was dealt, and then those that it claims from the caller's {@link UnitPool}. */
final class UnitQueue {
    private final Deque<Integer> units = new ArrayDeque<>();
    private final Exchange exchange;
    private final int count;
    private final @Nullable UnitPool pool;
    private boolean mayBeMore;
    private int claims;
    private boolean isClaiming;

    /** The units of the last deal or grant. */
    private int batch;

    /** Takes the pool on the caller, if it has held units back. */
    UnitQueue(RowPlan plan, int[] owner, @Nullable UnitPool pool, Exchange exchange) {
        this.exchange = exchange;
        this.pool = pool;
        count = owner.length;
        IntStream.range(0, count)
                .filter(unit -> plan.hashed[unit] || owner[unit] == exchange.rank)
                .forEach(units::add);
        batch = units.size();
        mayBeMore = Arrays.stream(owner).anyMatch(rank -> rank == UnitPool.HELD_BACK);
        if (pool != null) {
            exchange.respond(Tag.Kind.CLAIM, Tag.Kind.GRANT, rank -> {
                List<Integer> granted = pool.claim(rank);
                Packer out = new Packer().putInt(granted.size());
                granted.forEach(out::putInt);
                return out.body();
            });
        }
    }

    /** Returns null once there is none left. */
    synchronized @Nullable Integer next() {
        if (units.isEmpty() && mayBeMore) {
            mayBeMore = units.addAll(pool != null ? pool.claim(0) : granted());
            batch = units.size();
        }
        // The next claim travels while the last unit is computed. Grants of one unit come at the end, where an early
        // claim would take what another member is about to be free for.
        if (units.size() == 1 && batch > 1 && mayBeMore && pool == null) {
            claim();
        }
        return units.poll();
    }

    private void claim() {
        if (!isClaiming) {
            exchange.send(0, Tag.Kind.CLAIM, exchange.rank, ++claims, Body.EMPTY);
            isClaiming = true;
        }
    }

    private List<Integer> granted() {
        claim();
        isClaiming = false;
        Unpacker grant = exchange.receive(Tag.Kind.GRANT, exchange.rank, claims);
        return grant.getList(() -> grant.getInt(0, count - 1));
    }
}
