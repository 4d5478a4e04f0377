package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.chordwise.server.internal.common.Json;

/** A caller of the API, with the headers that say who it is. */
record Client(URI server, Map<String, String> headers) {
    static final String PASSWORD = "a long password";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** What the server answered. */
    record Answer(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String body() {
            return response.body();
        }

        JsonNode json() {
            return Json.tree(body());
        }

        String text(String key) {
            return json().required(key).asText();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        Answer expect(int status) {
            assertEquals(status, status(), response.request() + " " + body());
            return this;
        }

        void expect(int status, String words) {
            assertTrue(expect(status).text("error").contains(words), body());
        }
    }

    Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(server, more);
    }

    /** The session that an answer has started. */
    Client inSession(Answer login) {
        return with("Cookie", login.header("Set-Cookie").replaceFirst(";.*", ""))
                .with("X-CSRF-Token", login.text("csrfToken"));
    }

    Answer send(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .method(method, body)
                .header("Content-Type", "application/json");
        headers.forEach(request::setHeader);
        return new Answer(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }

    /** The body may have single quotes for JSON's double ones. */
    Answer send(String method, String path, String json) {
        return send(method, path, BodyPublishers.ofString(json.replace('\'', '"')));
    }

    Answer get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    Answer post(String path, String json) {
        return send("POST", path, json);
    }

    Answer delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    Answer logIn(String name, String password) {
        return post("/api/login", Json.write(Map.of("name", name, "password", password)));
    }

    Answer upload(String name, byte[] content) {
        return send(
                "POST",
                "/api/files?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8),
                BodyPublishers.ofByteArray(content));
    }

    String upload(String name, String content) {
        return upload(name, content.getBytes(StandardCharsets.UTF_8))
                .expect(201)
                .text("id");
    }

    /** Returns the path of a new job, whose file tells the scripted solver what to do. */
    String submit(String name, String behaviour) {
        return "/api/jobs/"
                + post("/api/jobs", "{'file': '" + upload(name, behaviour + "\n") + "'}")
                        .expect(201)
                        .text("id");
    }

    /** Asks until the answer is as wanted. The limit is only there to end a test that would hang. */
    JsonNode await(String path, Predicate<JsonNode> wanted) {
        JsonNode last = null;
        for (int tries = 0; tries < 3000; tries++) {
            last = get(path).expect(200).json();
            if (wanted.test(last)) {
                return last;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
        throw new AssertionError(path + " stays at " + last);
    }

    JsonNode awaitEnd(String job) {
        return await(job, found -> found.hasNonNull("ended"));
    }

    /** Waits until the job's command has begun. */
    void awaitProgress(String job) {
        var unused = await(job + "/lines/progress", found -> !found.get("lines").isEmpty());
    }
}
