package org.chordwise.server.internal.jobs;

import org.chordwise.server.internal.common.Json;
import org.jspecify.annotations.Nullable;

/**
 * A job's row. Times are in milliseconds since 1970.
 *
 * @param name that of its file
 * @param settings {@link JobSettings}, as JSON
 * @param cancelling whether its owner has asked it to stop
 * @param attempts how often it was started, which is more than once if the server stopped meanwhile
 * @param report the command's JSON
 * @param error a {@link Fault}, as JSON
 */
public record Job(
        String id,
        long userId,
        String name,
        String uploadId,
        String planId,
        @Nullable String parametersId,
        @Nullable String preferencesId,
        String settings,
        State state,
        boolean cancelling,
        int attempts,
        @Nullable String report,
        @Nullable String error,
        long bytes,
        long created,
        @Nullable Long started,
        @Nullable Long ended) {

    public JobSettings chosen() {
        return Json.read(settings, JobSettings.class);
    }
}
