package org.chordwise.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chordwise.server.settings.Settings;

/** A server on a free port of loopback, whose solver is a script. */
final class TestServer implements AutoCloseable {
    static final Settings.Limits ROOMY = new Settings.Limits(1_000_000, 4_000_000, 50_000_000, 1_000_000, 3600);

    final Server server;
    final Client stranger;
    private Client admin;

    TestServer(Path data) throws IOException {
        this(data, ROOMY, null);
    }

    TestServer(Path data, Settings.Limits limits, Settings.Mail mail) throws IOException {
        List<String> command = List.of(
                "bash",
                Path.of("src/test/resources/scripted-solver.sh")
                        .toAbsolutePath()
                        .toString());
        server = new Server(new Settings(
                data,
                new Settings.Network("127.0.0.1", 0, null, null),
                limits,
                new Settings.Machine(3_000_000_000L, 2, 2),
                new Settings.Solver(command, List.of(), List.of("auto", "dense"), List.of("auto"), List.of("csv")),
                mail));
        stranger = new Client(server.address(), Map.of());
    }

    String setupCode() {
        return server.setupLink().orElseThrow().replaceFirst(".*/", "");
    }

    /** The first user. */
    Client admin() {
        if (admin == null) {
            admin = stranger.inSession(stranger.post(
                            "/api/register",
                            "{'name': 'root', 'password': '" + Client.PASSWORD + "', 'setupCode': '" + setupCode()
                                    + "'}")
                    .expect(201));
        }
        return admin;
    }

    Client addUser(String name) {
        admin().post("/api/admin/users", "{'name': '" + name + "', 'password': '" + Client.PASSWORD + "'}")
                .expect(201);
        return logIn(name);
    }

    Client logIn(String name) {
        return stranger.inSession(stranger.logIn(name, Client.PASSWORD).expect(200));
    }

    Client withToken(String token) {
        return stranger.with("Authorization", "Bearer " + token);
    }

    @Override
    public void close() {
        server.close();
    }
}
