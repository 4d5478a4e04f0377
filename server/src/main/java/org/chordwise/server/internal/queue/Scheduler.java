package org.chordwise.server.internal.queue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.jobs.Job;
import org.chordwise.server.internal.store.Database;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts waiting plans and jobs while they fit the machine, and watches them. What waits is in the database alone, so a
 * server that was killed finds it again.
 */
public final class Scheduler implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);
    private static final long WATCH_MILLISECONDS = 500;

    /** Plans have places of their own, so that an upload is read while long jobs run. */
    private static final int PLANS_AT_ONCE = 2;

    /** A plan of up to this size comes on top of the jobs' memory, for the same reason. */
    private static final long SMALL_PLAN_BYTES = 600_000_000;

    /** How long a stopping server waits for its jobs to write their checkpoints. */
    private static final long CLOSING_SECONDS = 15;

    private record Running(Work work, double began) {}

    private final Stores stores;
    private final Database database;
    private final Runnable whenAJobEnds;
    private final long origin = System.nanoTime();
    private final Map<String, Running> running = new ConcurrentHashMap<>();
    private final FairShare planShare = new FairShare();
    private final FairShare jobShare = new FairShare();
    private final Semaphore news = new Semaphore(0);
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private final Thread dispatcher = new Thread(this::dispatch, "chordwise-scheduler");
    private volatile boolean closed;

    public Scheduler(Stores stores, Database database, Runnable whenAJobEnds) {
        this.stores = stores;
        this.database = database;
        this.whenAJobEnds = whenAJobEnds;
    }

    public void start() {
        dispatcher.start();
    }

    /** Tells that there may be new work. */
    public void wake() {
        news.release();
    }

    public synchronized void cancel(Job job) {
        stores.jobs().cancel(job);
        Running found = running.get(job.id());
        if (found != null && found.work() instanceof JobWork work) {
            work.cancel();
        }
    }

    private void dispatch() {
        double watched = 0;
        while (!closed) {
            try {
                startWhatFits();
                if (now() - watched > WATCH_MILLISECONDS * 1e-3) {
                    watched = now();
                    running.values().forEach(one -> one.work().watch(now() - one.began()));
                    database.keepReserve();
                }
            } catch (IOException | RuntimeException e) {
                // A refusal is a file that was deleted meanwhile, or a full disk. The next round sees what has come of
                // it.
                if (!(e instanceof Refusal)) {
                    LOG.warn("The queue could not be served", e);
                }
            }
            try {
                var unused = news.tryAcquire(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
                news.drainPermits();
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void startWhatFits() {
        boolean changed = true;
        while (changed && !closed) {
            boolean planned = startPlan();
            changed = startJob() || planned;
        }
    }

    private synchronized boolean startPlan() {
        if (count(PlanWork.class) >= PLANS_AT_ONCE) {
            return false;
        }
        List<PlanWork> waiting = stores.plans().next().stream()
                .filter(plan -> !running.containsKey(plan.id()))
                .map(plan -> new PlanWork(
                        stores,
                        stores.plans().owned(plan.userId(), plan.id()),
                        stores.uploads().owned(plan.userId(), plan.uploadId())))
                .toList();
        Optional<PlanWork> next = choose(planShare, waiting, Math.max(SMALL_PLAN_BYTES, freeBytes()));
        next.ifPresent(work -> launch(work, planShare));
        return next.isPresent();
    }

    private synchronized boolean startJob() {
        Settings.Machine machine = stores.settings().machine();
        long busy = count(JobWork.class);
        if (busy >= machine.jobsAtOnce()) {
            return false;
        }
        List<JobWork> waiting = stores.jobs().next().stream()
                .filter(job -> !running.containsKey(job.id()))
                .map(job -> new JobWork(
                        stores,
                        job,
                        stores.uploads().owned(job.userId(), job.uploadId()),
                        stores.plans().owned(job.userId(), job.planId())))
                .toList();
        List<JobWork> doomed = waiting.stream().filter(JobWork::isDoomed).toList();
        if (!doomed.isEmpty()) {
            doomed.forEach(JobWork::failAsPlanned);
            whenAJobEnds.run();
            return true;
        }
        // Members set no memory aside for a solve, so the cluster takes one job at a time.
        boolean clusterIsBusy =
                running.values().stream().anyMatch(one -> one.work() instanceof JobWork job && job.usesCluster());
        List<JobWork> ready = waiting.stream()
                .filter(job -> !(clusterIsBusy && job.usesCluster()))
                .toList();
        Optional<JobWork> next = choose(jobShare, ready, freeBytes());
        long sharing = Math.min(machine.jobsAtOnce(), busy + ready.size());
        if (next.isPresent() && next.get().claim((int) (machine.cores() / sharing))) {
            launch(next.get(), jobShare);
        }
        return next.isPresent();
    }

    private <W extends Work> Optional<W> choose(FairShare share, List<W> waiting, long freeBytes) {
        List<FairShare.Request> requests = waiting.stream()
                .map(work -> new FairShare.Request(work.id, work.user, work.grant.bytes()))
                .toList();
        return share.choose(requests, freeBytes, now()).map(request -> waiting.get(requests.indexOf(request)));
    }

    /** An idle machine takes any work, so that nothing waits for ever. */
    private long freeBytes() {
        long taken = running.values().stream()
                .map(Running::work)
                .filter(work -> work instanceof JobWork || work.grant.bytes() > SMALL_PLAN_BYTES)
                .mapToLong(work -> work.grant.bytes())
                .sum();
        return taken == 0 ? Long.MAX_VALUE : stores.settings().machine().memoryBytes() - taken;
    }

    private long count(Class<? extends Work> kind) {
        return running.values().stream()
                .map(Running::work)
                .filter(kind::isInstance)
                .count();
    }

    private void launch(Work work, FairShare share) {
        running.put(work.id, new Running(work, now()));
        share.started(work.user, now());
        workers.execute(() -> {
            try {
                record(outcomeOf(work));
            } finally {
                synchronized (this) {
                    running.remove(work.id);
                    share.ended(work.user, now());
                }
                wake();
                whenAJobEnds.run();
            }
        });
    }

    private static Runnable outcomeOf(Work work) {
        try {
            return work.run();
        } catch (IOException | RuntimeException e) {
            LOG.warn("The solver could not be run", e);
            return () -> work.fail(
                    Disk.saysFull(e.getMessage())
                            ? e.toString()
                            : "The solver could not be run. The administrator finds the cause in the server's log.");
        }
    }

    /** An outcome is held until the disk takes it. If the server stops first, the work runs again. */
    private void record(Runnable outcome) {
        do {
            try {
                outcome.run();
                return;
            } catch (RuntimeException e) {
                LOG.warn("An outcome could not be recorded yet: {}", e.toString());
            }
            try {
                TimeUnit.SECONDS.sleep(2);
            } catch (InterruptedException e) {
                return;
            }
        } while (!closed);
    }

    private double now() {
        return (double) (System.nanoTime() - origin) * 1e-9;
    }

    /** Stops what runs. It goes on when a server next starts on the same folder. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            dispatcher.join();
            running.values().forEach(one -> one.work().suspend());
            workers.shutdown();
            if (!workers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
                running.values().forEach(one -> one.work().child.kill());
                var unused = workers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
