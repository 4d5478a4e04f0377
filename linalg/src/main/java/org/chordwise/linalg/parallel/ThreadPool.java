package org.chordwise.linalg.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.chordwise.linalg.blas.Arena;
import org.jspecify.annotations.Nullable;

/** The calling thread and its helpers, for the length of one solve. Helpers start when they are first needed. */
public final class ThreadPool implements Worker, AutoCloseable {
    /** Waking a parked thread takes tens of microseconds, and the next job usually comes sooner than this. */
    private static final long SPIN_NANOS = 100_000;

    /** The pools of this process. Together they use no more helpers than there are cores. */
    private static final AtomicInteger OPEN_POOLS = new AtomicInteger();

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final SerialWorker[] workers;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Job job;
    private volatile boolean closed;

    private static final class Job {
        final int count;
        final Task task;
        final Thread leader = Thread.currentThread();
        final AtomicInteger claimed = new AtomicInteger();
        final AtomicInteger finished = new AtomicInteger();
        volatile @Nullable Throwable failure;

        Job(int count, Task task) {
            this.count = count;
            this.task = task;
        }

        void work(SerialWorker serial) {
            for (int index = claimed.getAndIncrement(); index < count; index = claimed.getAndIncrement()) {
                try {
                    if (failure == null) {
                        serial.run(task, index, serial);
                    }
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                if (finished.incrementAndGet() == count
                        && !Thread.currentThread().equals(leader)) {
                    LockSupport.unpark(leader);
                }
            }
        }
    }

    public ThreadPool(int threads, StopSignal stop) {
        workers = new SerialWorker[threads];
        for (int k = 0; k < threads; k++) {
            workers[k] = new SerialWorker(new Arena(), stop::check);
        }
        OPEN_POOLS.incrementAndGet();
    }

    @Override
    public Arena scratch() {
        return workers[0].scratch();
    }

    @Override
    public int threads() {
        return workers.length;
    }

    @Override
    public void forEach(int count, Task task) {
        if (count == 1) {
            workers[0].run(task, 0, this);
            return;
        }
        // Solves that run at once share the cores. The tasks stay the same, and so does the result.
        int pools = OPEN_POOLS.get();
        int wanted = Math.min(count, pools == 1 ? threads() : Math.min(threads(), CORES / pools)) - 1;
        if (wanted <= 0) {
            workers[0].forEach(count, task);
            return;
        }
        Job next = new Job(count, task);
        hire(wanted);
        job = next;
        for (int k = 0; k < wanted; k++) {
            LockSupport.unpark(helpers.get(k));
        }
        next.work(workers[0]);
        for (long since = System.nanoTime(); next.finished.get() < count; ) {
            pause(since);
        }
        if (next.failure instanceof Error error) {
            throw error;
        }
        if (next.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void hire(int wanted) {
        while (helpers.size() < wanted) {
            SerialWorker serial = workers[helpers.size() + 1];
            Thread helper = new Thread(() -> help(serial), "chordwise-" + (helpers.size() + 1));
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    private void help(SerialWorker serial) {
        long since = System.nanoTime();
        while (!closed) {
            Job current = job;
            if (current != null && current.claimed.get() < current.count) {
                current.work(serial);
                since = System.nanoTime();
            } else {
                pause(since);
            }
        }
    }

    private static void pause(long waitingSince) {
        if (System.nanoTime() - waitingSince < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }

    /** No task is running when this is called, so the memory can go without waiting for the helpers to end. */
    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
        for (SerialWorker serial : workers) {
            serial.scratch().close();
        }
        OPEN_POOLS.decrementAndGet();
    }
}
