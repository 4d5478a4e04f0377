package org.chordwise.server.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.jobs.Job;
import org.chordwise.server.internal.jobs.JobFile;
import org.chordwise.server.internal.jobs.JobSettings;
import org.chordwise.server.internal.jobs.Jobs;
import org.chordwise.server.internal.jobs.Plan;
import org.chordwise.server.internal.jobs.Task;
import org.chordwise.server.internal.queue.Scheduler;
import org.chordwise.server.internal.queue.Stores;
import org.chordwise.server.internal.uploads.Upload;
import org.chordwise.server.internal.web.Route.Access;
import org.jspecify.annotations.Nullable;

/** Submitting jobs, following them, and fetching what they made. */
final class JobRoutes {
    private record Submission(
            @Nullable String file,
            @Nullable JobSettings settings,
            @Nullable String parameters,
            @Nullable String preferences) {}

    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.[A-Za-z0-9-]{1,8}(\\.gz)?$");
    private static final String REPORT = "report";

    private final Stores stores;
    private final Jobs jobs;
    private final Scheduler scheduler;

    JobRoutes(Stores stores, Scheduler scheduler) {
        this.stores = stores;
        this.scheduler = scheduler;
        jobs = stores.jobs();
    }

    List<Route> routes() {
        return List.of(
                Route.post("/api/jobs", Access.USER, this::submit),
                Route.get(
                        "/api/jobs",
                        Access.USER,
                        call -> call.reply(jobs.of(call.user().id(), call.offset(), call.limit()).stream()
                                .map(this::view)
                                .toList())),
                Route.get("/api/jobs/{id}", Access.USER, call -> call.reply(view(job(call)))),
                Route.delete("/api/jobs/{id}", Access.USER, this::delete),
                Route.post("/api/jobs/{id}/cancel", Access.USER, this::cancel),
                Route.get("/api/jobs/{id}/lines/{name}", Access.USER, this::lines),
                Route.get("/api/jobs/{id}/downloads/{name}", Access.USER, this::download));
    }

    private Job job(Call call) {
        return jobs.owned(call.user().id(), call.id());
    }

    private void submit(Call call) throws IOException {
        long user = call.user().id();
        Submission given = call.body(Submission.class);
        if (given.file() == null) {
            throw Refusal.invalid("A job needs the id of an uploaded file, in the field 'file'.");
        }
        Upload upload = stores.uploads().owned(user, given.file(), Upload.Kind.PROBLEM);
        JobSettings settings = Objects.requireNonNullElse(given.settings(), JobSettings.DEFAULTS);
        settings.check(stores.settings());
        Upload parameters = companion(user, given.parameters(), Upload.Kind.PARAMETERS, settings, Set.of(Task.SOLVE));
        Upload preferences = companion(
                user, given.preferences(), Upload.Kind.PREFERENCES, settings, Set.of(Task.BISECT, Task.PARTITION));
        stores.storage().requireRoom(user, 0);
        Plan plan = stores.plans().of(upload, settings);
        stores.plans().retry(plan);
        Job job = jobs.add(upload, plan, parameters, preferences, settings);
        scheduler.wake();
        call.created(view(job));
    }

    private @Nullable Upload companion(
            long user, @Nullable String id, Upload.Kind kind, JobSettings settings, Set<Task> tasks) {
        if (id != null && !tasks.contains(settings.command())) {
            throw Refusal.invalid("The task " + Words.of(settings.command()) + " takes no " + Words.of(kind) + ".");
        }
        return id == null ? null : stores.uploads().owned(user, id, kind);
    }

    private void cancel(Call call) {
        scheduler.cancel(job(call));
        call.reply(view(job(call)));
    }

    private void delete(Call call) {
        jobs.delete(job(call));
        call.done();
    }

    private void lines(Call call) throws IOException {
        Path folder = jobs.folder(job(call));
        JobFile file = Words.parse(JobFile.class, "name", call.http.pathParam("name"));
        call.reply(Lines.read(file.in(folder), call.number("from", 0, Long.MAX_VALUE)));
    }

    private void download(Call call) throws IOException {
        Job job = job(call);
        String name = call.http.pathParam("name");
        if (!downloads(job).contains(name)) {
            throw Refusal.noSuch("download");
        }
        String stem = EXTENSION.matcher(job.name()).replaceFirst("");
        if (name.equals(REPORT)) {
            call.reply(Json.tree(job.report()));
            call.saveAs(stem + ".json");
        } else {
            JobFile file = Words.parse(JobFile.class, "name", name);
            call.send(file.in(jobs.folder(job)), "text/plain; charset=utf-8");
            call.saveAs(stem + file.extension);
        }
    }

    private List<String> downloads(Job job) {
        Stream<String> files = Stream.of(JobFile.values())
                .filter(file -> Files.exists(file.in(jobs.folder(job))))
                .map(Words::of);
        return job.state().hasEnded()
                ? Stream.concat(files, Stream.ofNullable(job.report() == null ? null : REPORT))
                        .toList()
                : List.of();
    }

    private ObjectNode view(Job job) {
        return Views.of(job).set("downloads", Json.MAPPER.valueToTree(downloads(job)));
    }
}
