package org.chordwise;

/**
 * Cancels solves from any thread, without an interrupt. Give it to {@link Solver.Builder#cancellation}. It cannot be
 * undone, so each job that may be cancelled needs one of its own.
 */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Makes one that is not cancelled yet. */
    public Cancellation() {}

    /**
     * Asks every solve that was given this to stop, now or when it starts, and returns at once. Each ends with
     * {@link Status#CANCELLED} and its best iterate.
     */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public String toString() {
        return cancelled ? "Cancellation[cancelled]" : "Cancellation[not cancelled]";
    }
}
