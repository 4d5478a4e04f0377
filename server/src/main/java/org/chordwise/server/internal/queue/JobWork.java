package org.chordwise.server.internal.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.jobs.Job;
import org.chordwise.server.internal.jobs.JobFile;
import org.chordwise.server.internal.jobs.JobSettings;
import org.chordwise.server.internal.jobs.Plan;
import org.chordwise.server.internal.jobs.State;
import org.chordwise.server.internal.jobs.Task;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.internal.uploads.Fault;
import org.chordwise.server.internal.uploads.Upload;
import org.jspecify.annotations.Nullable;

/** Runs a job's command, from its checkpoint if it has one, and judges how it ended. */
final class JobWork extends Work {
    private static final String CHECKPOINT = "checkpoint";

    /** The most work that a killed server loses, where an iteration is shorter. */
    private static final int CHECKPOINT_SECONDS = 5;

    /** A large iterate takes long to write, so the interval grows with the memory: to a minute at 1.2 GB. */
    private static final long BYTES_FOR_A_SECOND_BETWEEN_CHECKPOINTS = 20_000_000;

    /** The time that a command has for its proof and its files, after its limit or a cancellation. */
    private static final double GRACE_SECONDS = 300;

    private final Stores stores;
    private final Job job;
    private final JobSettings chosen;
    private final Upload upload;
    private final Plan plan;
    private final Path folder;
    private int threads = 1;
    private volatile boolean cancelled;
    private volatile double secondsAtCancel = Double.POSITIVE_INFINITY;
    private volatile boolean overdrawn;

    JobWork(Stores stores, Job job, Upload upload, Plan plan) {
        super(job.id(), job.userId(), Grant.forJob(upload, plan, job.chosen(), stores.settings()));
        this.stores = stores;
        this.job = job;
        this.upload = upload;
        this.plan = plan;
        chosen = job.chosen();
        folder = stores.jobs().folder(job);
    }

    /**
     * A failed plan fails its job, except where it may only have lacked room: a cluster or the user's own limit can give more,
     * and a search does not need the whole relaxation.
     */
    boolean isDoomed() {
        return plan.state() == State.FAILED && !usesCluster() && !chosen.exact() && chosen.memoryLimit() == null;
    }

    boolean usesCluster() {
        return chosen.memberCount() > 1 && stores.settings().solver().hasCluster();
    }

    void failAsPlanned() {
        stores.jobs().end(job, State.FAILED, null, Json.read(Objects.requireNonNull(plan.error()), Fault.class));
    }

    /** Returns false if the job is no longer waiting. */
    boolean claim(int cores) {
        threads = Math.max(1, cores / grant.processes());
        return stores.jobs().start(job);
    }

    void cancel() {
        cancelled = true;
        child.stop();
    }

    @Override
    Runnable run() throws IOException {
        Files.createDirectories(folder);
        removeAllBut(Set.of(CHECKPOINT, Words.of(JobFile.LOG), Words.of(JobFile.PROGRESS)));
        boolean resumed = Files.exists(folder.resolve(CHECKPOINT));
        if (job.attempts() > 0) {
            log("The job was interrupted, and " + (resumed ? "goes on from its checkpoint." : "starts again."));
        }
        List<Upload> files = new ArrayList<>(List.of(upload));
        Stream.of(job.parametersId(), job.preferencesId())
                .filter(Objects::nonNull)
                .forEach(file -> files.add(stores.uploads().owned(user, file)));
        Naming naming = new Naming(files);
        Child.Exit exit =
                child.run(command(files, resumed), folder, grant.bytesOfAProcess(), line -> log(naming.inText(line)));
        String report = exit.report() == null ? null : naming.inJson(exit.report());
        boolean stopped = report == null
                ? exit.wasSignalled() || suspended || cancelled
                : Json.tree(report).path("status").asText().equals("cancelled");
        String cause = naming.inText(exit.cause());
        if (fatal != null) {
            if (overdrawn) {
                removeAllBut(Set.of(Words.of(JobFile.LOG)));
            }
            return ending(State.FAILED, null, fatal);
        } else if (stopped) {
            return cancelled
                    ? ending(State.CANCELLED, report, null)
                    : () -> stores.jobs().requeue(job);
        } else if (exit.code() != 0 && Disk.saysFull(cause)) {
            return ending(State.FAILED, report, cause);
        } else if (report != null && exit.code() <= 1) {
            return ending(State.FINISHED, report, null);
        } else if (resumed && cause.startsWith(CHECKPOINT + ":")) {
            Files.delete(folder.resolve(CHECKPOINT));
            return () -> stores.jobs().requeue(job);
        }
        return ending(State.FAILED, report, cause);
    }

    private List<String> command(List<Upload> files, boolean resumed) {
        List<String> command = new ArrayList<>(stores.settings().solver().command());
        command.addAll(List.of(
                Words.of(chosen.command()),
                upload.argument(),
                "--json",
                "--table",
                "--until-input-ends",
                "--progress=" + Words.of(JobFile.PROGRESS),
                "--solution=" + Words.of(JobFile.SOLUTION),
                "--threads=" + threads,
                "--memory-limit=" + grant.limit() / 1_000_000,
                "--time-limit=" + timeLimit()));
        command.addAll(chosen.solveOptions());
        files.stream().skip(1).forEach(file -> command.add("--" + Words.of(file.kind()) + "=" + file.argument()));
        // SDPA's result file has X and Y in full, and exists for SDPA's format alone.
        if (chosen.command() == Task.SOLVE
                && !chosen.partial()
                && Json.tree(plan.report()).path("format").asText().equals("sdpa")) {
            command.add("--result=" + Words.of(JobFile.RESULT));
        }
        if (chosen.resumes()) {
            long seconds = Math.max(
                    CHECKPOINT_SECONDS, Math.min(60, plan.predictedBytes() / BYTES_FOR_A_SECOND_BETWEEN_CHECKPOINTS));
            command.addAll(List.of("--checkpoint=" + CHECKPOINT, "--checkpoint-interval=" + seconds));
        }
        if (resumed) {
            command.add("--resume=" + CHECKPOINT);
        }
        if (chosen.memberCount() > 1) {
            command.add("--members=" + chosen.memberCount());
            command.addAll(stores.settings().solver().cluster());
        }
        return command;
    }

    private double timeLimit() {
        return Objects.requireNonNullElse(
                chosen.timeLimit(), stores.settings().limits().jobSeconds());
    }

    /** Tidies the folder, and returns what records the end. A full disk costs the job its files, which frees the disk for the others. */
    private Runnable ending(State state, @Nullable String report, @Nullable String message) {
        boolean full = Disk.saysFull(message);
        removeAllBut(
                full
                        ? Set.of(Words.of(JobFile.LOG))
                        : Stream.of(JobFile.values()).map(Words::of).collect(Collectors.toSet()));
        try {
            Disk.flush(folder);
        } catch (IOException e) {
            log("The job's files may not have reached the disk: " + e.getMessage());
        }
        String shown = full
                ? "The server's disk is full, so this job's files could not be written. Run it again once there is room."
                : message;
        Fault fault = shown == null ? null : stores.uploads().fault(upload, shown);
        return () -> stores.jobs().end(job, state, report, fault);
    }

    @Override
    void fail(String message) {
        ending(State.FAILED, null, message).run();
    }

    private void removeAllBut(Set<String> kept) {
        Disk.sweep(folder, kept);
    }

    private void log(String line) {
        try {
            Files.writeString(
                    JobFile.LOG.in(folder), line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            // The solve goes on without its log. If the disk stays full, it fails with its solution.
        }
    }

    @Override
    double patience() {
        return Math.min(timeLimit() * 1.1, secondsAtCancel) + GRACE_SECONDS;
    }

    @Override
    void watch(double seconds) {
        if (cancelled) {
            secondsAtCancel = Math.min(secondsAtCancel, seconds);
        }
        super.watch(seconds);
        if (Disk.bytesIn(folder) > stores.storage().left(user)) {
            overdrawn = true;
            kill("The job's files passed your storage limit of "
                    + Words.megabytes(stores.settings().limits().storageBytes())
                    + ". Delete jobs and files that you no longer need, or ask for a partial solution.");
        }
    }
}
