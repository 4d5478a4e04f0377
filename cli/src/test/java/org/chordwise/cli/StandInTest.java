package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts of the kind that people have around SDPA and CSDP, with Chordwise first on their path. */
class StandInTest {
    private static final String SDPA_SCRIPT = """
            sdpa -ds problem.dat-s -o result >/dev/null || exit
            awk '/phase.value/ { print $3 } /objValPrimal/ && ENVIRON["VALUE"] { printf "%.4f\\n", $3 }' result
            sdpa problem.dat-s second -dimacs | grep -c 'err[1-6] ='
            """;

    private static final String CSDP_SCRIPT = """
            csdp problem.dat-s solution >log
            echo "code $?"
            grep Success log
            awk '/Primal objective value/ { printf "%.4f\\n", $4 }' log
            """;

    @TempDir
    Path folder;

    private String run(String script, String problem, String value) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("problem.dat-s"), problem);
        for (String program : List.of("sdpa", "csdp")) {
            String java = Commands.java().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
            assertTrue(
                    Files.writeString(folder.resolve(program), "#!/bin/sh\nexec " + java + " " + program + " \"$@\"\n")
                            .toFile()
                            .setExecutable(true));
        }
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        shell.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
        shell.environment().put("VALUE", value);
        return Commands.finish(shell.start()).out();
    }

    @Test
    void anSdpaScriptReadsThePhaseAndTheObjective() throws IOException, InterruptedException {
        assertEquals("pdOPT\n2.0000\n6\n", run(SDPA_SCRIPT, Commands.PAIR, "yes"));
        assertEquals("pUNBD\n6\n", run(SDPA_SCRIPT, Commands.INFEASIBLE, ""));
        assertEquals("dUNBD\n6\n", run(SDPA_SCRIPT, Commands.UNBOUNDED, ""));
    }

    @Test
    void aCsdpScriptReadsTheExitCode() throws IOException, InterruptedException {
        assertEquals("code 0\nSuccess: SDP solved\n2.0000\n", run(CSDP_SCRIPT, Commands.PAIR, ""));
        assertEquals("code 1\nSuccess: SDP is primal infeasible\n", run(CSDP_SCRIPT, Commands.INFEASIBLE, ""));
        assertEquals("code 2\nSuccess: SDP is dual infeasible\n", run(CSDP_SCRIPT, Commands.UNBOUNDED, ""));
        assertEquals("code 201\n", run(CSDP_SCRIPT, "2\n1\n", ""));
        Files.writeString(folder.resolve("param.csdp"), "maxiter=1\nprintlevel=0\n");
        assertEquals("code 4\n", run(CSDP_SCRIPT, Commands.INFEASIBLE, ""));
    }
}
