package org.chordwise.server.internal.web;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.chordwise.server.internal.accounts.User;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.jspecify.annotations.Nullable;

/** One request that has passed the {@link Gate}. */
final class Call {
    private static final int MOST_BODY_BYTES = 1 << 16;
    private static final int PAGE_SIZE = 50;
    private static final int LARGEST_PAGE = 500;

    final Context http;

    /** The secret of the browser's session, if the caller has used one. */
    final @Nullable String session;

    final @Nullable User caller;

    Call(Context http, @Nullable User caller, @Nullable String session) {
        this.http = http;
        this.caller = caller;
        this.session = session;
    }

    /** The caller of a route that is not public. */
    User user() {
        return Objects.requireNonNull(caller);
    }

    String id() {
        return http.pathParam("id");
    }

    /** A form on another site cannot send this content type. */
    <T> T body(Class<T> type) throws IOException {
        if (!String.valueOf(http.contentType()).toLowerCase(Locale.ROOT).startsWith("application/json")) {
            throw Refusal.invalid("The body must be JSON, with the header Content-Type: application/json.");
        }
        byte[] bytes = http.req().getInputStream().readNBytes(MOST_BODY_BYTES + 1);
        if (bytes.length > MOST_BODY_BYTES) {
            throw Refusal.tooLarge("The body is larger than " + MOST_BODY_BYTES + " bytes.");
        }
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(bytes, type))
                    .orElseThrow(() -> Refusal.invalid("The body must be a JSON object."));
        } catch (UnrecognizedPropertyException e) {
            throw Refusal.invalid("There is no field '" + e.getPropertyName() + "'.");
        } catch (JsonMappingException e) {
            throw Refusal.invalid(
                    e.getPath().isEmpty()
                            ? "The body must be a JSON object."
                            : "The field '"
                                    + e.getPath().get(e.getPath().size() - 1).getFieldName()
                                    + "' has a value of the wrong type.");
        } catch (IOException e) {
            throw Refusal.invalid("The body is not valid JSON.");
        }
    }

    long number(String name, long otherwise, long most) {
        String text = http.queryParam(name);
        if (text != null && !(text.matches("\\d{1,18}") && Long.parseLong(text) <= most)) {
            throw Refusal.invalid("'" + name + "' must be a whole number from 0 to " + most + ".");
        }
        return text == null ? otherwise : Long.parseLong(text);
    }

    int offset() {
        return (int) number("offset", 0, Integer.MAX_VALUE);
    }

    int limit() {
        return (int) number("limit", PAGE_SIZE, LARGEST_PAGE);
    }

    void reply(Object value) {
        http.contentType("application/json").result(Json.write(value).getBytes(StandardCharsets.UTF_8));
    }

    void created(Object value) {
        http.status(201);
        reply(value);
    }

    void done() {
        http.status(204);
    }

    /** Streams a file. */
    void send(Path file, String type) throws IOException {
        try {
            http.contentType(type).result(Files.newInputStream(file));
        } catch (NoSuchFileException e) {
            throw Refusal.noSuch("file");
        }
    }

    /** Has the browser save the answer. The name goes as RFC 6266 says, with a plain one for old clients, and is never a path. */
    void saveAs(String name) {
        String flat = name.replaceAll("[/\\\\]|^\\.", "_");
        String encoded = URLEncoder.encode(flat, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        http.header(
                "Content-Disposition",
                "attachment; filename=\"" + flat.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                        + encoded);
    }
}
