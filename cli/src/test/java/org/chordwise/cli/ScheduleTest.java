package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chordwise.spi.algorithm.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schedule that inspect prints is the one that solve runs. */
class ScheduleTest {
    /** max x + 5y + 2w subject to x + 2y + w = c. */
    private static final String SHARES =
            "1\n1\n-3\n%d\n0 1 1 1 1\n0 1 2 2 5\n0 1 3 3 2\n1 1 1 1 1\n1 1 2 2 2\n1 1 3 3 1\n";

    @TempDir
    Path folder;

    private static List<String> column(Commands.Result result, String list, String key) {
        return result.json().getAsJsonArray(list).asList().stream()
                .map(item -> item.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    /** Runs a process that has one more registration on its class path. */
    private Commands.Result withRatioAlgorithm(String command, String problem)
            throws IOException, InterruptedException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Algorithm.class.getName()), RatioAlgorithm.class.getName());
        List<String> words = new ArrayList<>(
                Commands.process(command, Files.writeString(folder.resolve("problem"), problem), "--json")
                        .command());
        int classPath = words.indexOf("-cp") + 1;
        words.set(classPath, words.get(classPath) + File.pathSeparator + folder);
        return Commands.finish(new ProcessBuilder(words).start());
    }

    @Test
    void aRegisteredAlgorithmJoinsTheScheduleAndRuns() throws IOException, InterruptedException {
        String problem = SHARES.formatted(6);
        assertEquals(
                List.of("ratio", "dense", "double-double", "quad-double"),
                column(withRatioAlgorithm("inspect", problem), "schedule", "method"));

        Commands.Result solved = withRatioAlgorithm("solve", problem);
        assertEquals(List.of("ratio"), column(solved, "runs", "method"));
        assertEquals(List.of("optimal"), column(solved, "runs", "reason"));
        assertEquals("ratio", solved.text("method"));
        assertEquals(15, solved.number("primalObjective"));
    }

    @Test
    void whereItFailsTheNextStageTakesOver() throws IOException, InterruptedException {
        Commands.Result solved = withRatioAlgorithm("solve", SHARES.formatted(-6));
        assertEquals("ratio", column(solved, "runs", "method").get(0));
        assertEquals("stalled", column(solved, "runs", "reason").get(0));
        assertEquals("primal-infeasible", solved.text("status"));
    }

    @Test
    void aTrialIsPrintedWithItsBudgetAndRunsFirst() {
        String problem = Commands.run("", "generate", "cut", 10, 10).out();
        Commands.Result planned = Commands.run(problem, "inspect", "-", "--json");
        assertEquals("low-rank", column(planned, "schedule", "method").get(0));
        assertEquals(
                "low-rank",
                column(Commands.run(problem, "solve", "-", "--json"), "runs", "method")
                        .get(0));
        assertTrue(Commands.run(problem, "inspect", "-").out().contains("schedule     low-rank, for at most "));
    }

    @Test
    void withoutMemoryForTheInteriorPointMethodBothNameTheBundleMethodAndWarn() {
        String problem = Commands.run("", "generate", "theta", 80, 1200).out();
        Commands.Result planned = Commands.run(problem, "inspect", "-", "--json", "--memory-limit", 2);
        Commands.Result solved =
                Commands.run(problem, "solve", "-", "--json", "--memory-limit", 2, "--iteration-limit", 3);
        assertEquals(List.of("bundle"), column(planned, "schedule", "method"));
        assertEquals(List.of("bundle"), column(solved, "runs", "method"));
        assertTrue(solved.json().getAsJsonArray("warnings").get(0).getAsString().contains("fits in memory"));
        assertEquals(planned.json().get("warnings"), solved.json().get("warnings"));
    }
}
