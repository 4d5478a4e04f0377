package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MembersTest {
    @TempDir
    Path folder;

    private Path problem(int length) {
        Path file = folder.resolve("problem");
        Commands.run("", "generate", "cut", 5, length, "--output", file);
        return file;
    }

    @Test
    void aSolveJoinsARunningMember() throws IOException, InterruptedException {
        Process member = Commands.process("member", "--threads", 1, "--until-input-ends", "--no-warm-up")
                .start();
        try {
            String address =
                    member.inputReader(StandardCharsets.UTF_8).readLine().replaceAll("listening on (.*),.*", "$1");
            Commands.Result shared =
                    Commands.run("", "solve", problem(20), "--join", address, "--method", "interior", "--json");
            assertEquals(
                    Commands.run("", "solve", problem(20), "--json").number("dualObjective"),
                    shared.number("dualObjective"),
                    1e-5);
            assertTrue(shared.json()
                            .getAsJsonArray("members")
                            .get(1)
                            .getAsJsonObject()
                            .get("work")
                            .getAsLong()
                    > 0);
        } finally {
            member.destroyForcibly().waitFor();
        }
    }

    @Test
    void noMemberOutlivesACommandThatIsKilled() throws IOException, InterruptedException {
        Process solve = Commands.process(
                        "solve", problem(400), "--method", "completion", "--members", 3, "--threads", 1)
                .start();
        assertTrue(solve.errorReader(StandardCharsets.UTF_8).lines().anyMatch(line -> line.startsWith("   1 ")));
        List<ProcessHandle> members = solve.children().toList();
        solve.destroyForcibly().waitFor();

        assertEquals(2, members.size());
        for (ProcessHandle member : members) {
            // An orphan that nothing reaps stays in the table, but without its command.
            for (Instant end = Instant.now().plusSeconds(60);
                    member.info().command().isPresent();
                    Thread.sleep(50)) {
                assertTrue(Instant.now().isBefore(end), "a member lives on");
            }
        }
    }

    @Test
    void theStatusIsForThoseWithTheSecret() throws IOException, InterruptedException {
        Path secret = Files.writeString(folder.resolve("secret"), "sixteen bytes or more\n");
        ProcessBuilder starter =
                Commands.process("member", "--threads", 3, "--memory-limit", 700, "--until-input-ends", "--no-warm-up");
        starter.environment().put(ClusterSecret.VARIABLE, "sixteen bytes or more");
        Process member = starter.start();
        try {
            String address =
                    member.inputReader(StandardCharsets.UTF_8).readLine().replaceAll("listening on (.*),.*", "$1");
            JsonArray members = Commands.run(
                            "",
                            "cluster",
                            "status",
                            "--join",
                            address,
                            "--secret-file",
                            secret,
                            "--json",
                            "--time-limit",
                            60)
                    .json()
                    .getAsJsonArray("members");
            assertEquals(1, members.size());
            assertEquals(
                    address, members.get(0).getAsJsonObject().get("address").getAsString());
            assertEquals(3, members.get(0).getAsJsonObject().get("threads").getAsInt());
            assertEquals(
                    700e6, members.get(0).getAsJsonObject().get("memoryBytes").getAsDouble());

            Commands.Result stranger = Commands.run("", "solve", problem(5), "--join", address, "--time-limit", 0.1);
            assertEquals(2, stranger.code());
            assertTrue(
                    stranger.err()
                            .contains(
                                    "joined in 0 s. What listens at " + address + " is not of the cluster 'chordwise'"),
                    stranger.err());
        } finally {
            member.destroyForcibly().waitFor();
        }
    }

    @Test
    void aSecretThatCannotServeIsRefused() throws IOException {
        Path tooShort = Files.writeString(folder.resolve("secret"), "short\n");
        assertTrue(
                Commands.run("", "member", "--secret-file", tooShort).err().contains("at least 16 bytes, and has 5"));
        assertTrue(Commands.run("", "member", "--secret-file", folder.resolve("none"))
                .err()
                .contains("does not exist"));
        assertTrue(Commands.run("", "member", "--secret-file", folder).err().contains("cannot be read"));
    }
}
