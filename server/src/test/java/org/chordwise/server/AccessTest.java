package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chordwise.server.internal.jobs.JobSettings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Goes through the server's own table of routes, so a new route is tried without being listed here. */
class AccessTest {
    private static TestServer test;
    private static Client ann;
    private static Client bo;
    private static Map<String, String> idsOfAnn;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        test = new TestServer(data);
        ann = test.addUser("ann");
        bo = test.addUser("bo");
        JsonNode job = ann.awaitEnd(ann.submit("private.dat-s", "solves"));
        idsOfAnn = Map.of(
                "jobs",
                job.get("id").asText(),
                "files",
                job.get("file").asText(),
                "plans",
                job.get("plan").asText(),
                "tokens",
                ann.post("/api/tokens", "{'label': 'mine'}").text("id"));
    }

    @AfterAll
    static void stop() {
        test.close();
    }

    private static void forEachRoute(String accesses, BiConsumer<String, String> check) {
        List<String> routes = test.server.web.operations().entrySet().stream()
                .filter(route -> route.getValue().matches(accesses))
                .map(Map.Entry::getKey)
                .toList();
        assertFalse(routes.isEmpty());
        routes.forEach(route -> check.accept(route.replaceFirst(" .*", ""), route.replaceFirst(".* ", "")));
    }

    private static String ofAnn(String path) {
        return path.replace("{id}", idsOfAnn.getOrDefault(path.split("/", -1)[2], ""))
                .replace("{name}", path.contains("admin") ? "ann" : "solution");
    }

    @Test
    void onlyThreeRoutesAreOpenToAnyone() {
        Set<String> open = new HashSet<>();
        forEachRoute("anyone", (method, path) -> open.add(path));
        assertEquals(Set.of("/api/server", "/api/register", "/api/login"), open);
    }

    @Test
    void aStrangerIsRefusedOnEveryOtherRoute() {
        for (Client stranger : List.of(
                test.stranger, test.withToken("guess"), test.stranger.with("Cookie", "chordwise_session=guess"))) {
            forEachRoute(
                    "user|session|admin",
                    (method, path) -> stranger.send(method, ofAnn(path), "{}").expect(401));
        }
    }

    @Test
    void anotherUserAndTheAdministratorGetTheAnswerOfAThingThatDoesNotExist() {
        for (Client other : List.of(bo, test.admin())) {
            forEachRoute("user|session", (method, path) -> {
                if (path.contains("{id}")) {
                    String missing = other.send(method, ofAnn(path.replace("{id}", "0123456789abcdef0123")), "{}")
                            .expect(404)
                            .body();
                    assertEquals(
                            missing,
                            other.send(method, ofAnn(path), "{}").expect(404).body());
                    if (method.equals("GET")) {
                        ann.get(ofAnn(path)).expect(200);
                    }
                } else if (method.equals("GET")) {
                    String seen = other.get(path).expect(200).body();
                    assertFalse(
                            seen.contains("private")
                                    || idsOfAnn.values().stream().anyMatch(seen::contains),
                            seen);
                }
            });
        }
        assertEquals("finished", ann.get(ofAnn("/api/jobs/{id}")).text("state"));
    }

    @Test
    void aJobCannotUseAnotherUsersFile() {
        String foreign = idsOfAnn.get("files");
        bo.post("/api/jobs", "{'file': '" + foreign + "'}").expect(404);
        String own = "{'file': '" + bo.upload("own", "solves\n") + "', ";
        bo.post("/api/jobs", own + "'parameters': '" + foreign + "'}").expect(404);
        bo.post("/api/jobs", own + "'settings': {'task': 'bisect'}, 'preferences': '" + foreign + "'}")
                .expect(404);
    }

    @Test
    void aUserIsNoAdministratorAndATokenIsNoSession() {
        forEachRoute(
                "admin", (method, path) -> bo.send(method, ofAnn(path), "{}").expect(403));
        Client script = test.withToken(
                test.admin().post("/api/tokens", "{'label': 'script'}").text("token"));
        forEachRoute(
                "session|admin",
                (method, path) -> script.send(method, ofAnn(path), "{}").expect(403));
    }

    @Test
    void aForgedRequestChangesNothing() {
        forEachRoute(".*", (method, path) -> {
            if (!method.equals("GET")) {
                ann.with("Origin", "https://elsewhere.example")
                        .send(method, ofAnn(path), "{}")
                        .expect(403, "another site");
            }
        });
        forEachRoute("user|session|admin", (method, path) -> {
            if (!method.equals("GET")) {
                ann.with("X-CSRF-Token", bo.headers().get("X-CSRF-Token"))
                        .send(method, ofAnn(path), "{}")
                        .expect(403, "X-CSRF-Token");
            }
        });
        test.stranger
                .with("Content-Type", "text/plain")
                .logIn("ann", Client.PASSWORD)
                .expect(400, "application/json");
    }

    @Test
    void anotherNameForLoopbackIsRefused() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), test.server.address().getPort())) {
            socket.getOutputStream()
                    .write("GET /api/server HTTP/1.1\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n"
                            .getBytes(StandardCharsets.UTF_8));
            assertTrue(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .startsWith("HTTP/1.1 403"));
        }
    }

    @Test
    void theOpenApiFileIsValidAndListsJustTheRoutesWithTheirAccess() {
        SwaggerParseResult parsed = new OpenAPIV3Parser()
                .readContents(test.stranger.get("/openapi.yaml").expect(200).body());
        assertEquals(List.of(), parsed.getMessages());
        Map<String, Object> described = new HashMap<>();
        parsed.getOpenAPI()
                .getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> described.put(
                                method + " " + path, operation.getExtensions().get("x-access"))));
        assertEquals(test.server.web.operations(), described);

        io.swagger.v3.oas.models.media.Schema<?> job =
                parsed.getOpenAPI().getComponents().getSchemas().get("Job");
        assertEquals(
                job.getProperties().keySet(),
                ann.get(ofAnn("/api/jobs/{id}")).json().properties().stream()
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
        io.swagger.v3.oas.models.media.Schema<?> settings =
                parsed.getOpenAPI().getComponents().getSchemas().get("Settings");
        assertEquals(
                settings.getProperties().keySet(),
                Stream.of(JobSettings.class.getRecordComponents())
                        .map(java.lang.reflect.RecordComponent::getName)
                        .collect(Collectors.toSet()));
    }
}
