package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options of serve, and those of the other commands that it relies on. */
class ServingTest {
    private static final String TRIANGLE = "a,b\nb,c\nc,a\n";
    private static final String LP = "Maximize\n obj: x + 2 y\nSubject To\n c: x + y <= 1\nBinary\n x y\nEnd\n";

    @TempDir
    Path folder;

    private static void assertRefused(String words, Commands.Result result) {
        assertEquals(2, result.code());
        assertTrue(result.err().contains(words), result.err());
    }

    @Test
    void serveRefusesWhatItCannotUse() {
        Map.of(
                        "--port=70000",
                        "at most 65535",
                        "--jobs=0",
                        "at least 1",
                        "--key=k",
                        "need each other",
                        "--url=example.org",
                        "like https://",
                        "--smtp=smtp://127.0.0.1",
                        "need each other",
                        "--cluster-name=x",
                        "needs --join",
                        "--reset-password=ann",
                        "no server's data folder",
                        "--port=0",
                        "bin/chordwise")
                .forEach((option, words) -> assertRefused(words, Commands.run("", "serve", "--data", folder, option)));
    }

    @Test
    void inspectPlansATasksRelaxationAndReadsAQubo() {
        assertEquals(
                3,
                Commands.run(TRIANGLE, "inspect", "-", "--json", "--task", "maxcut")
                        .number("constraints"));
        assertEquals(
                3,
                Commands.run(TRIANGLE, "inspect", "-", "--json", "--task", "theta")
                        .number("vertices"));
        assertTrue(Commands.run(TRIANGLE + "c,d\n", "inspect", "-", "--json", "--task", "partition", "--parts", 2)
                        .number("predictedBytes")
                > 0);
        assertFalse(Commands.run(TRIANGLE, "inspect", "-", "--json").json().has("predictedBytes"));
        assertEquals(2, Commands.run(LP, "inspect", "-", "--json").number("variables"));
        assertEquals(
                2,
                Commands.run("2 2\n1 1 1\n1 2 -1\n", "inspect", "-", "--json", "--task", "qubo")
                        .number("variables"));
        assertRefused("--clique needs --task theta", Commands.run(TRIANGLE, "inspect", "-", "--clique"));
        assertFalse(Commands.run("p edge 2 1\ne 1 3\n", "inspect", "-").err().contains("SDPA"));
    }

    @Test
    void progressIsAppendedAsJsonBesideTheTable() throws IOException {
        Path progress = folder.resolve("progress");
        Commands.Result solved = Commands.run(
                Commands.PAIR, "solve", "-", "--json", "--table", "--method", "dense", "--progress", progress);
        List<String> lines = Files.readAllLines(progress);
        assertEquals(solved.err().lines().count() - 1, lines.size());
        assertEquals(2, last(progress).get("dualObjective").getAsDouble(), 1e-6);

        Commands.run(TRIANGLE, "maxcut", "-", "--json", "--exact", "--progress", progress);
        assertEquals(lines, Files.readAllLines(progress).subList(0, lines.size()));
        assertEquals(2, last(progress).get("value").getAsDouble());
    }

    private static JsonObject last(Path progress) throws IOException {
        List<String> lines = Files.readAllLines(progress);
        return JsonParser.parseString(lines.get(lines.size() - 1)).getAsJsonObject();
    }

    @Test
    void standardInputCannotBeBothTheProblemAndTheLifeline() {
        assertRefused("standard input", Commands.run(Commands.PAIR, "solve", "-", "--until-input-ends"));
    }

    @Test
    void aStandInNamesTheFormatThatItDoesNotRead() {
        Map.of("p.mat", "a MAT file", "p.cbf", "a CBF file").forEach((name, words) -> {
            Path file = folder.resolve(name);
            Commands.run(Commands.PAIR, "convert", "-", file);
            Commands.Result csdp = Commands.run("", "csdp", file);
            assertEquals(201, csdp.code());
            assertTrue(csdp.err().contains(words), csdp.err());
            assertRefused(words, Commands.run("", "sdpa", file, folder.resolve("out")));
        });
    }
}
