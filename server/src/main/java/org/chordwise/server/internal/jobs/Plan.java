package org.chordwise.server.internal.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import org.chordwise.server.internal.common.Json;
import org.jspecify.annotations.Nullable;

/**
 * How an upload is read with some options, and what solving it is predicted to take.
 *
 * @param report the JSON of "chordwise inspect"
 * @param error a {@link Fault}, as JSON
 */
public record Plan(
        String id,
        String uploadId,
        String options,
        State state,
        @Nullable String report,
        @Nullable String error) {
    /** The file in its upload's folder that shows the pattern. */
    public String pictureName() {
        return id + ".svg";
    }

    /** The most that any stage of the schedule needs, or 0 without a prediction. */
    public long predictedBytes() {
        return Json.tree(report).path("schedule").findValues("predictedBytes").stream()
                .mapToLong(JsonNode::asLong)
                .max()
                .orElse(0);
    }
}
