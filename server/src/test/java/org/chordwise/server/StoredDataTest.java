package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.chordwise.server.internal.store.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folders under "stored" were written by a server with that version of the tables, and are never edited. */
class StoredDataTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @TempDir
    Path folder;

    private Path copyOf(Path stored) throws IOException {
        Path copy = folder.resolve(stored.getFileName());
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(stored.relativize(file)));
            }
        }
        return copy;
    }

    @Test
    void aFolderOfEveryVersionOpensWithItsAccountsResultsAndUnfinishedJobs() throws IOException {
        List<Path> versions =
                Disk.list(STORED).stream().filter(Files::isDirectory).toList();
        assertEquals(
                Disk.list(Path.of("src/main/resources/org/chordwise/server/migrations"))
                        .size(),
                versions.size(),
                "Each migration needs a folder.");
        for (Path version : versions) {
            try (TestServer test = new TestServer(copyOf(version.resolve("data")))) {
                test.logIn("ann");
                Client ann = test.withToken(
                        Files.readString(version.resolve("token")).strip());
                JsonNode jobs = ann.get("/api/jobs").expect(200).json();
                String finished = "/api/jobs/" + jobs.get(1).get("id").asText();
                assertEquals("petersen.csv", jobs.get(1).get("name").asText());
                assertEquals(
                        12,
                        ann.get(finished + "/downloads/report")
                                .json()
                                .get("value")
                                .asInt());
                assertTrue(ann.get(finished + "/downloads/solution").body().startsWith("Ada "));

                String interrupted = "/api/jobs/" + jobs.get(0).get("id").asText();
                ann.await(
                        interrupted + "/lines/log",
                        log -> log.toString()
                                .matches(".*goes on from its checkpoint.*--method=interior.*--resume=checkpoint.*"));
            }
            Disk.remove(folder.resolve("data"));
        }
    }

    @Test
    void aFolderOfALaterReleaseOrWithoutItsDatabaseIsRefusedAndLeftAlone() throws IOException, SQLException {
        Path data = copyOf(STORED.resolve("1/data"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("chordwise.db"));
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "insert into flyway_schema_history select 999, '999', 'later', type, 'V999__later.sql', 1, '', installed_on, 0, 1 from flyway_schema_history limit 1");
        }
        assertTrue(assertThrows(IOException.class, () -> new TestServer(data))
                .getMessage()
                .contains("a later release"));
        Files.delete(data.resolve("chordwise.db"));
        assertTrue(assertThrows(IOException.class, () -> new TestServer(data))
                .getMessage()
                .contains("is missing"));
        assertEquals(2, Disk.list(data.resolve("jobs")).size());
    }

    @Test
    void aStoppedServerAndABackupOfARunningOneBothGoOn() throws IOException {
        Path data = folder.resolve("odd ?#% name");
        Path backup = folder.resolve("backup");
        String done;
        String interrupted;
        try (TestServer test = new TestServer(data)) {
            done = test.admin().submit("p", "solves");
            test.admin().awaitEnd(done);
            interrupted = test.admin().submit("p", "waits");
            test.admin().awaitProgress(interrupted);
            Server.backUp(data, backup);
            assertThrows(IOException.class, () -> Server.backUp(data, backup));
        }
        Path halfReceived = Files.createDirectory(data.resolve("uploads/half"));
        try (TestServer test = new TestServer(data)) {
            JsonNode job = test.logIn("root").awaitEnd(interrupted);
            assertEquals("finished 2", job.get("state").asText() + " " + job.get("attempts"));
            assertFalse(Files.exists(halfReceived));
        }
        try (TestServer test = new TestServer(backup)) {
            Client root = test.logIn("root");
            assertEquals("Ann 0\nBo 1\n", root.get(done + "/downloads/solution").body());
            root.await(interrupted + "/lines/log", log -> log.toString().contains("starts again"));
        }
    }
}
