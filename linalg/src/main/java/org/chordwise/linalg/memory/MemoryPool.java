package org.chordwise.linalg.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Memory that computations share, each through a {@link MemoryAccount}. One whose need does not fit beside the others'
 * waits for them, in the order of arrival. The capacity that it plans for does not depend on them, so neither does its
 * result.
 */
public final class MemoryPool {
    /** The memory that the machine has available. It is the one pool of all who name no other. */
    public static final MemoryPool MACHINE = new MemoryPool(0);

    /** Any machine that runs a JVM has this much, so a smaller need is not worth the time of asking. */
    private static final double SURELY_THERE = 64e6;

    /** How often a wait looks up, to see whether it should be given up. */
    private static final long POLL_MILLIS = 20;

    /** One account's part of the pool. */
    static final class Holding {
        final Thread thread = Thread.currentThread();
        long bytes;
    }

    /** 0 for the machine. */
    private final long fixedCapacity;

    private final Set<Holding> holdings = new HashSet<>();
    private final Deque<Thread> waiting = new ArrayDeque<>();
    private long reserved;

    /** What the machine had available when this was first asked since the pool was last empty, or 0. */
    private long measured;

    private MemoryPool(long fixedCapacity) {
        this.fixedCapacity = fixedCapacity;
    }

    /** A pool of so many bytes, at least one. */
    public static MemoryPool of(long capacity) {
        return new MemoryPool(Math.max(1, capacity));
    }

    boolean isFixed() {
        return fixedCapacity > 0;
    }

    /** What is reserved may not be in use yet, so the machine's present figure can only lower the earlier one. */
    public synchronized long capacity() {
        if (isFixed()) {
            return fixedCapacity;
        }
        long available = MachineMemory.available();
        long withReserved = available + Math.min(reserved, Long.MAX_VALUE - available);
        measured = reserved == 0 || measured == 0 ? available : measured;
        return Math.min(measured, withReserved);
    }

    public synchronized long reserved() {
        return reserved;
    }

    /** Whether so many bytes would fit if the pool were empty. */
    boolean holds(double bytes) {
        return isTrifle(bytes) || bytes <= capacity();
    }

    private boolean isTrifle(double bytes) {
        return !isFixed() && bytes <= SURELY_THERE;
    }

    /** Raises a holding to so many bytes. Returns false if the wait for them was given up. */
    synchronized boolean raise(Holding holding, long bytes, BooleanSupplier givesUp) {
        waiting.add(Thread.currentThread());
        try {
            while (!isTrifle((double) bytes) && !admits(bytes - holding.bytes)) {
                if (givesUp.getAsBoolean()) {
                    return false;
                }
                wait(POLL_MILLIS);
            }
            reserved += bytes - holding.bytes;
            holding.bytes = bytes;
            holdings.add(holding);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            waiting.remove(Thread.currentThread());
            notifyAll();
        }
    }

    /**
     * A thread that holds memory already goes before the queue, since the queue waits for that memory. If every holder is
     * waiting, nothing would ever be freed, so one of them goes on although the pool is then overdrawn.
     */
    private boolean admits(long more) {
        Thread thread = Thread.currentThread();
        boolean isHolder = false;
        boolean anyRuns = false;
        for (Holding holding : holdings) {
            isHolder |= holding.thread.equals(thread);
            anyRuns |= !waiting.contains(holding.thread);
        }
        if (!isHolder && !thread.equals(waiting.peek())) {
            return false;
        }
        return more <= capacity() - reserved || (!anyRuns && (isHolder || holdings.isEmpty()));
    }

    synchronized void release(Holding holding) {
        reserved -= holding.bytes;
        holding.bytes = 0;
        holdings.remove(holding);
        measured = reserved == 0 ? 0 : measured;
        notifyAll();
    }
}
