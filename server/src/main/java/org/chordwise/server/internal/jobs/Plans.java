package org.chordwise.server.internal.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.internal.store.Database;
import org.chordwise.server.internal.uploads.Fault;
import org.chordwise.server.internal.uploads.Storage;
import org.chordwise.server.internal.uploads.Upload;

/** The table of plans. One is made once, and then serves every job with the same file and options. */
public final class Plans {
    /** A plan that is waiting, and whose it is. */
    public record Waiting(String id, long userId, String uploadId) {}

    private final Database database;
    private final Storage storage;

    public Plans(Database database, Storage storage) {
        this.database = database;
        this.storage = storage;
    }

    /** The plan for these settings, which is queued if it is new. */
    public Plan of(Upload upload, JobSettings settings) {
        String options = String.join(" ", settings.planOptions());
        Supplier<Optional<Plan>> existing = () -> database.find(
                Plan.class, "select * from plans where upload_id = ? and options = ?", upload.id(), options);
        return existing.get()
                .or(() -> {
                    if (!options.isEmpty()) {
                        storage.requireRoom(upload.userId(), 0);
                    }
                    database.update(
                            "insert or ignore into plans (id, upload_id, options, state) select ?, id, ?, 'WAITING' from uploads where id = ?",
                            Secrets.id(),
                            options,
                            upload.id());
                    return existing.get();
                })
                .orElseThrow(() -> Refusal.noSuch("file"));
    }

    public Plan owned(long user, String id) {
        return database.find(
                        Plan.class,
                        "select plans.* from plans join uploads on uploads.id = upload_id where plans.id = ? and user_id = ?",
                        id,
                        user)
                .orElseThrow(() -> Refusal.noSuch("plan"));
    }

    /** Each user's oldest waiting plan, the oldest first. */
    public List<Waiting> next() {
        return database.list(
                Waiting.class,
                "select plans.id, user_id, upload_id, min(plans.rowid) as place"
                        + " from plans join uploads on uploads.id = upload_id where state = 'WAITING' group by user_id order by place");
    }

    /** Queues a failed plan again, since its cause may have been the machine and not the file. */
    public void retry(Plan plan) {
        if (plan.state() == State.FAILED) {
            database.update(
                    "update plans set state = 'WAITING', error = null where id = ? and state = 'FAILED'", plan.id());
        }
    }

    public void finish(Plan plan, String report, long bytes) {
        database.update(
                "update plans set state = 'FINISHED', report = ?, bytes = ? where id = ?", report, bytes, plan.id());
    }

    public void fail(Plan plan, Fault fault) {
        database.update("update plans set state = 'FAILED', error = ? where id = ?", Json.write(fault), plan.id());
    }
}
