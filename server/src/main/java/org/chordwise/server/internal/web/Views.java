package org.chordwise.server.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.jobs.Job;
import org.chordwise.server.internal.jobs.Plan;
import org.chordwise.server.internal.uploads.Upload;
import org.jspecify.annotations.Nullable;

/** Uploads, plans and jobs as the API gives them. */
final class Views {
    private Views() {}

    static @Nullable String time(@Nullable Long milliseconds) {
        return milliseconds == null ? null : Instant.ofEpochMilli(milliseconds).toString();
    }

    static ObjectNode of(Upload upload) {
        return Json.object()
                .put("id", upload.id())
                .put("name", upload.name())
                .put("kind", Words.of(upload.kind()))
                .put("bytes", upload.bytes())
                .put("unpackedBytes", upload.unpacked())
                .put("created", time(upload.created()));
    }

    static ObjectNode of(Plan plan, boolean hasPicture) {
        ObjectNode view = Json.object()
                .put("id", plan.id())
                .put("state", Words.of(plan.state()))
                .put("hasPicture", hasPicture);
        view.set("report", Json.tree(plan.report()));
        return view.set("error", Json.tree(plan.error()));
    }

    static ObjectNode of(Job job) {
        ObjectNode view = Json.object()
                .put("id", job.id())
                .put("name", job.name())
                .put("state", Words.of(job.state()))
                .put("cancelling", job.cancelling() && !job.state().hasEnded())
                .put("file", job.uploadId())
                .put("plan", job.planId())
                .put("parameters", job.parametersId())
                .put("preferences", job.preferencesId())
                .put("attempts", job.attempts())
                .put("bytes", job.bytes())
                .put("created", time(job.created()))
                .put("started", time(job.started()))
                .put("ended", time(job.ended()));
        view.set("settings", Json.tree(job.settings()));
        view.set("report", Json.tree(job.report()));
        return view.set("error", Json.tree(job.error()));
    }
}
