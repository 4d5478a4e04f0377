package org.chordwise.server.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.jobs.JobSettings;
import org.chordwise.server.internal.jobs.Plan;
import org.chordwise.server.internal.jobs.State;
import org.chordwise.server.internal.queue.Scheduler;
import org.chordwise.server.internal.queue.Stores;
import org.chordwise.server.internal.uploads.Upload;
import org.chordwise.server.internal.uploads.Uploads;
import org.chordwise.server.internal.web.Route.Access;

/** Uploads, and the plans that say how they are read. */
final class FileRoutes {
    private final Stores stores;
    private final Uploads uploads;
    private final Scheduler scheduler;

    FileRoutes(Stores stores, Scheduler scheduler) {
        this.stores = stores;
        this.scheduler = scheduler;
        uploads = stores.uploads();
    }

    List<Route> routes() {
        return List.of(
                Route.post("/api/files", Access.USER, this::receive),
                Route.get(
                        "/api/files",
                        Access.USER,
                        call -> call.reply(uploads.of(call.user().id(), call.offset(), call.limit()).stream()
                                .map(Views::of)
                                .toList())),
                Route.get("/api/files/{id}", Access.USER, call -> call.reply(Views.of(upload(call)))),
                Route.delete("/api/files/{id}", Access.USER, this::delete),
                Route.get("/api/files/{id}/content", Access.USER, this::download),
                Route.post("/api/files/{id}/plans", Access.USER, this::plan),
                Route.get(
                        "/api/plans/{id}",
                        Access.USER,
                        call -> call.reply(
                                view(call, stores.plans().owned(call.user().id(), call.id())))),
                Route.get("/api/plans/{id}/picture", Access.USER, this::picture));
    }

    private Upload upload(Call call) {
        return uploads.owned(call.user().id(), call.id());
    }

    private void receive(Call call) throws IOException {
        if (String.valueOf(call.http.contentType()).startsWith("multipart/")) {
            throw Refusal.invalid("Send the file itself as the body, as curl's --data-binary does, and not in a form.");
        }
        Upload.Kind kind = Words.parse(
                Upload.Kind.class, "kind", Objects.requireNonNullElse(call.http.queryParam("kind"), "problem"));
        call.created(Views.of(uploads.receive(
                call.user().id(),
                kind,
                call.http.queryParam("name"),
                call.http.req().getContentLengthLong(),
                call.http.req()::getInputStream)));
    }

    private void delete(Call call) {
        uploads.delete(upload(call));
        call.done();
    }

    private void download(Call call) throws IOException {
        Upload upload = upload(call);
        call.send(uploads.path(upload), "application/octet-stream");
        call.saveAs(upload.name());
    }

    private void plan(Call call) throws IOException {
        Upload upload = uploads.owned(call.user().id(), call.id(), Upload.Kind.PROBLEM);
        JobSettings settings = call.body(JobSettings.class);
        settings.check(stores.settings());
        Plan plan = stores.plans().of(upload, settings);
        scheduler.wake();
        call.reply(view(call, plan));
    }

    /** The picture is only ever an image: opened by itself, it can run nothing. */
    private void picture(Call call) throws IOException {
        call.send(pictureOf(call, stores.plans().owned(call.user().id(), call.id())), "image/svg+xml");
        call.http.header(
                "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox");
    }

    private ObjectNode view(Call call, Plan plan) {
        return Views.of(plan, plan.state() == State.FINISHED && Files.exists(pictureOf(call, plan)));
    }

    private Path pictureOf(Call call, Plan plan) {
        return uploads.path(uploads.owned(call.user().id(), plan.uploadId())).resolveSibling(plan.pictureName());
    }
}
