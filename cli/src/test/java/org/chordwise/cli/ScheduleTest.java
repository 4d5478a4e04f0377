package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chordwise.spi.algorithm.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schedule that inspect prints is the one that solve runs. */
class ScheduleTest {
    @TempDir
    Path folder;

    private static List<String> column(Commands.Result result, String list, String key) {
        return result.json().getAsJsonArray(list).asList().stream()
                .map(item -> item.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    /** Runs a process that has one more registration on its class path. */
    private Commands.Result withScalarAlgorithm(String command, String problem)
            throws IOException, InterruptedException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Algorithm.class.getName()), ScalarAlgorithm.class.getName());
        ProcessBuilder process =
                Commands.process(command, Files.writeString(folder.resolve("problem"), problem), "--json");
        int classPath = process.command().indexOf("-cp") + 1;
        process.command().set(classPath, process.command().get(classPath) + File.pathSeparator + folder);
        return Commands.finish(process.start());
    }

    @Test
    void aRegisteredAlgorithmJoinsTheScheduleAndRuns() throws IOException, InterruptedException {
        String problem = "1\n1\n1\n6\n0 1 1 1 5\n1 1 1 1 2\n";
        assertEquals(
                List.of("low-rank", "scalar", "dense"),
                column(withScalarAlgorithm("inspect", problem), "schedule", "method"));

        Commands.Result solved = withScalarAlgorithm("solve", problem);
        assertEquals(List.of("low-rank", "scalar"), column(solved, "runs", "method"));
        assertEquals(List.of("budget-spent", "optimal"), column(solved, "runs", "reason"));
        assertEquals("scalar", solved.text("method"));
        assertEquals(15, solved.number("primalObjective"));
        assertTrue(solved.json().get("boundProved").getAsBoolean());
    }

    @Test
    void whereItFailsTheNextStageTakesOver() throws IOException, InterruptedException {
        Commands.Result solved = withScalarAlgorithm("solve", "1\n1\n1\n-6\n0 1 1 1 5\n1 1 1 1 2\n");
        assertEquals("scalar", column(solved, "runs", "method").get(0));
        assertEquals("stalled", column(solved, "runs", "reason").get(0));
        assertEquals("primal-infeasible", solved.text("status"));
    }

    @Test
    void withoutMemoryForTheInteriorPointMethodBothNameTheBundleMethodAndWarn() {
        String problem = Commands.run("", "generate", "theta", 60, 1200).out();
        Commands.Result planned = Commands.run(problem, "inspect", "-", "--json", "--memory-limit", 4);
        Commands.Result solved =
                Commands.run(problem, "solve", "-", "--json", "--memory-limit", 4, "--iteration-limit", 3);
        assertEquals(List.of("bundle"), column(planned, "schedule", "method"));
        assertEquals(List.of("bundle"), column(solved, "runs", "method"));
        assertTrue(solved.json().getAsJsonArray("warnings").get(0).getAsString().contains("fits in memory"));
        assertEquals(planned.json().get("warnings"), solved.json().get("warnings"));
    }
}
