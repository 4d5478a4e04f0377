package org.chordwise.server.internal.jobs;

import java.nio.file.Path;
import java.util.List;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.internal.store.DataFolder;
import org.chordwise.server.internal.store.Database;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.internal.uploads.Fault;
import org.chordwise.server.internal.uploads.Upload;
import org.jspecify.annotations.Nullable;

/** The table of jobs. Every change of state is one statement, which is on the disk before it is acted on. */
public final class Jobs {
    private static final String SELECT =
            "select jobs.*, uploads.name from jobs join uploads on uploads.id = upload_id ";

    private final Database database;
    private final DataFolder folder;

    public Jobs(Database database, DataFolder folder) {
        this.database = database;
        this.folder = folder;
    }

    public Job add(
            Upload upload, Plan plan, @Nullable Upload parameters, @Nullable Upload preferences, JobSettings settings) {
        String id = Secrets.id();
        int added = database.update(
                "insert into jobs (id, user_id, upload_id, plan_id, parameters_id, preferences_id, settings, state, created)"
                        + " select ?, user_id, id, ?, ?, ?, ?, 'WAITING', ? from uploads where id = ?",
                id,
                plan.id(),
                parameters == null ? null : parameters.id(),
                preferences == null ? null : preferences.id(),
                Json.write(settings),
                System.currentTimeMillis(),
                upload.id());
        if (added == 0) {
            throw Refusal.noSuch("file");
        }
        return owned(upload.userId(), id);
    }

    public Job owned(long user, String id) {
        return database.find(Job.class, SELECT + "where jobs.id = ? and jobs.user_id = ?", id, user)
                .orElseThrow(() -> Refusal.noSuch("job"));
    }

    /** The newest first. */
    public List<Job> of(long user, int offset, int count) {
        return database.list(
                Job.class,
                SELECT + "where jobs.user_id = ? order by jobs.rowid desc limit ? offset ?",
                user,
                count,
                offset);
    }

    public Path folder(Job job) {
        return folder.job(job.id());
    }

    /** Each user's oldest waiting job whose plan has ended, the oldest first. A disabled user's jobs stay where they are. */
    public List<Job> next() {
        return database.list(Job.class, SELECT + """
                where jobs.rowid in (
                    select min(jobs.rowid) from jobs join plans on plans.id = plan_id join users on users.id = user_id
                    where jobs.state = 'WAITING' and plans.state != 'WAITING' and not disabled group by user_id)
                order by jobs.rowid""");
    }

    /** Returns false if the job was cancelled or deleted meanwhile. */
    public boolean start(Job job) {
        return database.update(
                        "update jobs set state = 'RUNNING', attempts = attempts + 1, started = coalesce(started, ?)"
                                + " where id = ? and state = 'WAITING'",
                        System.currentTimeMillis(),
                        job.id())
                > 0;
    }

    /** Ends a waiting job, and marks a running one. */
    public void cancel(Job job) {
        var unused = database.transaction(() -> database.update(
                        "update jobs set state = 'CANCELLED', ended = ? where id = ? and state = 'WAITING'",
                        System.currentTimeMillis(),
                        job.id())
                + database.update("update jobs set cancelling = 1 where id = ? and state = 'RUNNING'", job.id()));
    }

    public void end(Job job, State state, @Nullable String report, @Nullable Fault fault) {
        database.update(
                "update jobs set state = ?, report = ?, error = ?, bytes = ?, ended = ?, mail_due = 1 where id = ? and state in ('WAITING', 'RUNNING')",
                state,
                report,
                fault == null ? null : Json.write(fault),
                Disk.bytesIn(folder(job)),
                System.currentTimeMillis(),
                job.id());
    }

    /** Puts a job that was interrupted back in its place in the queue, unless its owner has cancelled it. */
    public void requeue(Job job) {
        database.update(
                "update jobs set state = iif(cancelling, 'CANCELLED', 'WAITING'), ended = iif(cancelling, ?, null), bytes = iif(cancelling, ?, 0) where id = ?",
                System.currentTimeMillis(),
                Disk.bytesIn(folder(job)),
                job.id());
    }

    /** Mends what a killed server has left. */
    public void recover() {
        database.list(Job.class, SELECT + "where state = 'RUNNING'").forEach(this::requeue);
        Disk.sweep(folder.jobs(), database.list(String.class, "select id from jobs"));
    }

    /** The files go first, which on a full disk makes the room for the rest. */
    public void delete(Job job) {
        if (job.state().hasEnded()) {
            Disk.remove(folder(job));
        }
        if (database.update("delete from jobs where id = ? and state != 'RUNNING'", job.id()) == 0) {
            throw Refusal.conflict("The job is running. Cancel it first.");
        }
        Disk.remove(folder(job));
    }

    /** Those that ended after some time, and whose owners have not been told. */
    public List<Job> withMailDue(long endedAfter) {
        return database.list(Job.class, SELECT + "where mail_due and ended > ? order by ended limit 100", endedAfter);
    }

    public void mailed(Job job) {
        database.update("update jobs set mail_due = 0 where id = ?", job.id());
    }
}
