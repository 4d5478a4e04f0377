package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountsTest {
    @TempDir
    Path data;

    private static String registration(String name, String more) {
        return "{'name': '" + name + "', 'password': '" + Client.PASSWORD + "'" + more + "}";
    }

    @Test
    void theFirstAccountNeedsTheCodeAndLaterOnesTheAdministratorsLeave() throws IOException {
        try (TestServer test = new TestServer(data)) {
            Client stranger = test.stranger;
            stranger.post("/api/register", registration("eve", ", 'setupCode': 'guess'"))
                    .expect(403, "setup code");
            String code = ", 'setupCode': '" + test.setupCode() + "'";
            assertEquals("true", test.admin().get("/api/account").text("admin"));
            stranger.post("/api/register", registration("eve", code)).expect(403, "closed");

            test.admin()
                    .send("PUT", "/api/admin/registration", "{'open': true}")
                    .expect(204);
            Client.Answer ann =
                    stranger.post("/api/register", registration("ann", code)).expect(201);
            assertEquals("false", ann.text("admin"));
            assertTrue(ann.header("Set-Cookie").endsWith("HttpOnly; SameSite=Lax"));
            stranger.post("/api/register", registration("ANN", "")).expect(409, "taken");
            stranger.post("/api/register", registration("a b", "")).expect(400, "user name");
            stranger.post("/api/register", registration("bo", ", 'email': 'a@example.org\\nBcc: b@example.org'"))
                    .expect(400, "mail address");
            stranger.post("/api/register", "{'name': 'bo', 'password': 'short'}")
                    .expect(400, "10 to");
            stranger.post("/api/register", registration("bo", ", 'admin': true"))
                    .expect(400, "no field 'admin'");
            for (String broken : List.of("", "null", "[]", "{", "{} {}", "{'name': {}}")) {
                stranger.post("/api/register", broken).expect(400);
            }
        }
    }

    @Test
    void failedLoginsAreSlowedWhetherOrNotTheNameExists() throws IOException {
        try (TestServer test = new TestServer(data)) {
            test.addUser("ann");
            for (String name : List.of("ann", "nobody")) {
                for (int k = 0; k < 5; k++) {
                    test.stranger.logIn(name, "a wrong password").expect(403, "The name or the password is wrong.");
                }
                assertFalse(test.stranger
                        .logIn(name.toUpperCase(Locale.ROOT), Client.PASSWORD)
                        .expect(429)
                        .header("Retry-After")
                        .isEmpty());
            }
            test.logIn("root");
        }
    }

    @Test
    void aTokenOrASessionEndsWhenItShouldAndNoSecretIsStored() throws IOException {
        List<String> secrets = new ArrayList<>(List.of(Client.PASSWORD));
        try (TestServer test = new TestServer(data)) {
            Client ann = test.addUser("ann");
            Client.Answer first = ann.post("/api/tokens", "{'label': 'first'}").expect(201);
            Client second = test.withToken(
                    ann.post("/api/tokens", "{'label': 'second'}").text("token"));
            assertEquals(
                    "ann",
                    test.withToken(first.text("token")).get("/api/account").text("name"));
            ann.delete("/api/tokens/" + first.text("id")).expect(204);
            test.withToken(first.text("token")).get("/api/account").expect(401);

            test.admin()
                    .send("PUT", "/api/admin/users/ann", "{'disabled': true}")
                    .expect(200);
            second.get("/api/account").expect(401);
            test.stranger.logIn("ann", Client.PASSWORD).expect(403);
            test.admin()
                    .send("PUT", "/api/admin/users/ann", "{'disabled': false}")
                    .expect(200);
            test.admin()
                    .send("PUT", "/api/admin/users/root", "{'admin': false}")
                    .expect(409);
            second.get("/api/account").expect(200);

            ann.send("PUT", "/api/account/password", "{'current': 'wrong', 'password': 'another password'}")
                    .expect(403);
            Client renewed = test.stranger.inSession(ann.send(
                            "PUT",
                            "/api/account/password",
                            "{'current': '" + Client.PASSWORD + "', 'password': 'another password'}")
                    .expect(200));
            ann.get("/api/account").expect(401);
            second.get("/api/account").expect(401);
            renewed.post("/api/logout", "").expect(204);
            renewed.get("/api/account").expect(401);

            test.stranger.logIn("ann", Server.resetPassword(data, "ann")).expect(200);
            secrets.add(test.admin().post("/api/tokens", "{'label': 'kept'}").text("token"));
            secrets.add(test.admin().headers().get("Cookie").replaceFirst(".*=", ""));
        }
        String stored = Files.readString(data.resolve("chordwise.db"), StandardCharsets.ISO_8859_1);
        assertTrue(stored.contains("$argon2id$"));
        assertEquals(List.of(), secrets.stream().filter(stored::contains).toList());
    }
}
