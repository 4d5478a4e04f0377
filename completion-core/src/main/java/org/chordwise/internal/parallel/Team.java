package org.chordwise.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.chordwise.internal.blas.Arena;
import org.jspecify.annotations.Nullable;

/** The calling thread and its helpers, for the length of one solve. Helpers start when they are first needed. */
public final class Team implements Worker, AutoCloseable {
    /** Waking a parked thread takes tens of microseconds, and the next job usually comes sooner than this. */
    private static final long SPIN_NANOS = 100_000;

    /** The teams of this process. Together they use no more helpers than there are cores. */
    private static final AtomicInteger OPEN_TEAMS = new AtomicInteger();

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final SerialWorker[] members;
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

        void work(SerialWorker member) {
            for (int index = claimed.getAndIncrement(); index < count; index = claimed.getAndIncrement()) {
                try {
                    if (failure == null) {
                        member.run(task, index, member);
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

    public Team(int threads, StopSignal stop) {
        members = new SerialWorker[threads];
        for (int k = 0; k < threads; k++) {
            members[k] = new SerialWorker(new Arena(), stop::check);
        }
        OPEN_TEAMS.incrementAndGet();
    }

    @Override
    public Arena scratch() {
        return members[0].scratch();
    }

    @Override
    public int threads() {
        return members.length;
    }

    @Override
    public void forEach(int count, Task task) {
        if (count == 1) {
            members[0].run(task, 0, this);
            return;
        }
        // Solves that run at once share the cores. The tasks stay the same, and so does the result.
        int teams = OPEN_TEAMS.get();
        int wanted = Math.min(count, teams == 1 ? threads() : Math.min(threads(), CORES / teams)) - 1;
        if (wanted <= 0) {
            members[0].forEach(count, task);
            return;
        }
        Job next = new Job(count, task);
        hire(wanted);
        job = next;
        for (int k = 0; k < wanted; k++) {
            LockSupport.unpark(helpers.get(k));
        }
        next.work(members[0]);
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
            SerialWorker member = members[helpers.size() + 1];
            Thread helper = new Thread(() -> help(member), "chordwise-" + (helpers.size() + 1));
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    private void help(SerialWorker member) {
        long since = System.nanoTime();
        while (!closed) {
            Job current = job;
            if (current != null && current.claimed.get() < current.count) {
                current.work(member);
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
        for (SerialWorker member : members) {
            member.scratch().close();
        }
        OPEN_TEAMS.decrementAndGet();
    }
}
