package org.chordwise.linalg.parallel;

/** Tells a solve to stop: its time is up, or the thread that called it was interrupted. */
public final class StopSignal {
    /** Unwinds a solve from wherever it is to the place that returns the best iterate. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Stopped() {
            super(null, null, false, false);
        }
    }

    private final Thread caller;
    private final long start = System.nanoTime();
    private final double limit;
    private volatile boolean armed = true;

    /** A signal for the current thread, with a limit in seconds from now. */
    public StopSignal(double limit) {
        caller = Thread.currentThread();
        this.limit = limit;
    }

    public static StopSignal unlimited() {
        return new StopSignal(Double.POSITIVE_INFINITY);
    }

    /** A signal that not even an interrupt raises. */
    public static StopSignal unstoppable() {
        StopSignal signal = unlimited();
        signal.disarm();
        return signal;
    }

    /** Lets a solve that has ended finish its answer. */
    public void disarm() {
        armed = false;
    }

    public double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    public double secondsLeft() {
        return limit - seconds();
    }

    public boolean cancelled() {
        return caller.isInterrupted();
    }

    public void check() {
        if (armed && (cancelled() || (limit < Double.POSITIVE_INFINITY && secondsLeft() <= 0))) {
            throw new Stopped();
        }
    }
}
