package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
    private static TestServer test;
    private static Client ann;
    private static Path data;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        data = folder;
        test = new TestServer(data);
        ann = test.addUser("ann");
    }

    @AfterAll
    static void stop() {
        test.close();
    }

    private static String failure(JsonNode job) {
        assertEquals("failed", job.get("state").asText(), job.toString());
        return job.get("error").get("message").asText();
    }

    @Test
    void aJobRunsWithItsSettingsAndIsDeletedWithItsFiles() {
        String file = ann.upload("graph.csv", "solves\n");
        String id = ann.post(
                        "/api/jobs",
                        "{'file': '" + file
                                + "', 'settings': {'task': 'theta', 'clique': true, 'method': 'dense', 'tolerance': 1e-5, 'members': 2}}")
                .expect(201)
                .text("id");
        String job = "/api/jobs/" + id;
        assertEquals(12, ann.awaitEnd(job).get("report").get("value").asInt());
        String command = ann.get(job + "/downloads/log").body();
        for (String words : List.of(
                "theta graph.csv ",
                "--clique",
                "--method=dense",
                "--tolerance=1.0E-5",
                "--members=2",
                "--time-limit=3600")) {
            assertTrue(command.contains(words), command);
        }
        assertEquals(
                "{\"lines\":[\"Bo 1\"],\"next\":11,\"more\":false}",
                ann.get(job + "/lines/solution?from=6").body());
        ann.get(job + "/downloads/result").expect(404);

        ann.delete("/api/files/" + file).expect(409, "Jobs use this file");
        ann.delete(job).expect(204);
        ann.delete("/api/files/" + file).expect(204);
        ann.get(job).expect(404);
        assertFalse(Files.exists(data.resolve("jobs/" + id)) || Files.exists(data.resolve("uploads/" + file)));
    }

    @Test
    void settingsThatTheTaskDoesNotTakeAreRefusedAtOnce() {
        String file = ann.upload("p", "solves\n");
        Map.of(
                        "'task': 'member'",
                        "task must be one of",
                        "'method': 'dense --solution=x'",
                        "method must be one of",
                        "'exact': true",
                        "no exact form",
                        "'task': 'qubo', 'tolerance': 0.1",
                        "solver of their own",
                        "'tolerance': 0",
                        "between 0 and 1",
                        "'members': 3",
                        "1 to 2 members",
                        "'timeLimit': 1e9",
                        "at most 3600 s",
                        "'members': 1.5",
                        "'members' has a value of the wrong type",
                        "'colour': 1",
                        "no field 'colour'",
                        "'memoryLimit': 3001",
                        "at most 3000 MB")
                .forEach((setting, words) -> ann.post(
                                "/api/jobs", "{'file': '" + file + "', 'settings': {" + setting + "}}")
                        .expect(400, words));
    }

    @Test
    void aBadFileShowsItsLineAndCause() {
        JsonNode job = ann.awaitEnd(ann.submit("bad (1).dat-s", "broken\n1 2 x\r\n3"));
        job = job.get("error");
        assertEquals(
                "bad (1).dat-s, line 2: this is no number", job.get("message").asText());
        assertEquals(2, job.get("line").asInt());
        assertEquals("1 2 x", job.get("text").asText());
    }

    @Test
    void aNameStaysTextInReportsPicturesAndHeaders() {
        String job = ann.submit("../<b>\"é\" $1\\\r\nX-Sent: 1.dat-s", "solves");
        JsonNode ended = ann.awaitEnd(job);
        assertEquals(
                "../<b>\"é\" $1\\  X-Sent: 1.dat-s is odd",
                ended.get("report").get("warnings").get(0).asText());
        assertTrue(ann.get("/api/plans/" + ended.get("plan").asText() + "/picture")
                .body()
                .contains("<text>../&lt;b&gt;&quot;é"));
        Client.Answer download = ann.get(job + "/downloads/solution").expect(200);
        assertEquals(
                "attachment; filename=\"_.__b______1___X-Sent__1.sol\"; filename*=UTF-8''_._%3Cb%3E%22%C3%A9%22%20%241_%20%20X-Sent%3A%201.sol",
                download.header("Content-Disposition"));
        assertEquals("nosniff", download.header("X-Content-Type-Options"));
        assertEquals("Ann 0\nBo 1\n", download.body());
    }

    @Test
    void aJobThatCrashesOrTakesTooMuchHarmsNoOther() {
        String bystander = ann.submit("p", "waits");
        ann.awaitProgress(bystander);
        assertEquals("The solver crashed, with the exit code 139.", failure(ann.awaitEnd(ann.submit("p", "crashes"))));
        String greedy = "/api/jobs/"
                + ann.post(
                                "/api/jobs",
                                "{'file': '" + ann.upload("p", "takes-memory\n") + "', 'settings': {'memoryLimit': 1}}")
                        .text("id");
        assertTrue(failure(ann.awaitEnd(greedy)).contains("more than the 301 MB"));
        JsonNode full = ann.awaitEnd(ann.submit("p", "finds-the-disk-full"));
        assertTrue(failure(full).startsWith("The server's disk is full"));
        assertEquals("[\"log\"]", full.get("downloads").toString());

        ann.delete(bystander).expect(409, "Cancel it first");
        assertEquals("running", ann.get(bystander).text("state"));
        ann.post(bystander + "/cancel", "").expect(200);
        assertEquals("cancelled", ann.awaitEnd(bystander).get("state").asText());
    }

    @Test
    void aJobWaitsForItsPredictedMemoryWhileASmallOnePasses() {
        String first = ann.submit("p", "waits\n700000000");
        ann.awaitProgress(first);
        String second = ann.submit("p", "solves\n700000000");
        String third = ann.submit("p", "solves");
        ann.await("/api/plans/" + ann.get(second).text("plan"), plan -> plan.hasNonNull("report"));
        assertEquals(
                "finished",
                test.admin()
                        .awaitEnd(test.admin().submit("p", "solves"))
                        .get("state")
                        .asText());
        assertEquals("waiting", ann.get(second).text("state"));
        assertEquals("cancelled", ann.post(third + "/cancel", "").text("state"));

        ann.post(first + "/cancel", "");
        assertEquals("finished", ann.awaitEnd(second).get("state").asText());
        assertEquals("0", ann.get(third).text("attempts"));
    }

    @Test
    void aLatecomerGoesBeforeTheBacklogOfAnotherUser() {
        List<String> backlog =
                IntStream.range(0, 3).mapToObj(k -> ann.submit("p", "waits")).toList();
        ann.awaitProgress(backlog.get(0));
        ann.awaitProgress(backlog.get(1));
        Client bo = test.addUser("bo");
        String late = bo.submit("p", "waits");
        bo.await("/api/plans/" + bo.get(late).text("plan"), plan -> plan.hasNonNull("report"));
        ann.post(backlog.get(0) + "/cancel", "");
        bo.awaitProgress(late);
        assertEquals("waiting", ann.get(backlog.get(2)).text("state"));

        backlog.forEach(job -> ann.post(job + "/cancel", ""));
        bo.post(late + "/cancel", "");
        backlog.forEach(ann::awaitEnd);
        bo.awaitEnd(late);
    }
}
