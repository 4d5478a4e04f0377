package org.chordwise.linalg.parallel;

import java.util.function.BooleanSupplier;

/** Tells a computation to stop: its time is up, it was cancelled, or the thread that began it was interrupted. */
public final class StopSignal {
    /** Unwinds a computation from wherever it is to the place that returns what it has so far. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Stopped() {
            super(null, null, false, false);
        }
    }

    private final Thread caller;
    private final BooleanSupplier cancellation;
    private final long start = System.nanoTime();
    private final double limit;
    private volatile boolean armed = true;

    /** A signal for the current thread, with a limit in seconds from now. Any thread may ask the cancellation. */
    public StopSignal(double limit, BooleanSupplier cancellation) {
        caller = Thread.currentThread();
        this.limit = limit;
        this.cancellation = cancellation;
    }

    public StopSignal(double limit) {
        this(limit, () -> false);
    }

    public static StopSignal unlimited() {
        return new StopSignal(Double.POSITIVE_INFINITY);
    }

    /** A signal whose {@link #check} not even an interrupt trips. */
    public static StopSignal unstoppable() {
        StopSignal signal = unlimited();
        signal.armed = false;
        return signal;
    }

    /** Runs work during which {@link #check} passes, so that a computation that has ended can finish its answer. */
    public void suspendFor(Runnable work) {
        boolean before = armed;
        armed = false;
        try {
            work.run();
        } finally {
            armed = before;
        }
    }

    public double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    public double secondsLeft() {
        return limit - seconds();
    }

    public boolean cancelled() {
        return caller.isInterrupted() || cancellation.getAsBoolean();
    }

    public boolean raised() {
        return cancelled() || (limit < Double.POSITIVE_INFINITY && secondsLeft() <= 0);
    }

    /** Throws {@link Stopped} if the signal is raised. */
    public void check() {
        if (armed && raised()) {
            throw new Stopped();
        }
    }
}
