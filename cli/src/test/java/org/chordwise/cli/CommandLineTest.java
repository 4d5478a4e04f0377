package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void solvePrintsOneJsonObjectAndWritesTheSolution() throws IOException {
        Path solution = folder.resolve("solution");
        Commands.Result result = Commands.run(Commands.PAIR, "solve", "-", "--json", "--solution", solution);
        assertEquals(0, result.code());
        assertEquals("optimal", result.text("status"));
        assertEquals(2, result.number("primalObjective"), 1e-6);
        assertEquals(6, result.json().getAsJsonArray("dimacsErrors").size());
        assertTrue(result.json().getAsJsonObject("phases").has("proof"));
        String offDiagonal = Files.readAllLines(solution).stream()
                .filter(line -> line.startsWith("2 1 1 2 "))
                .findFirst()
                .orElseThrow();
        assertEquals(1, Double.parseDouble(offDiagonal.substring(8)), 1e-6);
    }

    @Test
    void aPersonSeesTheIterationsAndThenTheSummary() {
        Commands.Result result = Commands.run(Commands.PAIR, "solve", "-", "--method=interior");
        assertTrue(result.err().startsWith("iter") && result.err().contains("\n   3  "));
        assertTrue(result.out().startsWith("status            optimal")
                && result.out().contains("cholesky"));
    }

    @Test
    void exitCodesTellAnAnswerFromAStop() {
        Commands.Result infeasible = Commands.run(Commands.INFEASIBLE, "solve", "-", "--json");
        assertEquals(0, infeasible.code());
        assertEquals("primal-infeasible", infeasible.text("status"));
        assertTrue(infeasible.json().get("dualObjective").isJsonNull());

        Commands.Result stopped = Commands.run(Commands.PAIR, "solve", "-", "--json", "--time-limit", 0);
        assertEquals(1, stopped.code());
        assertEquals("time-limit", stopped.text("status"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve - --method simplex            | must be one of auto
            solve - --tolerance 2               | between 0 and 1
            solve - --time-limit -1             | not negative
            solve - --threads many              | --threads
            solve - --json --jsno | no option '--jsno'
            solve - --tolerance | needs a value
            solve - --seed 1 --seed=2 | more than once
            solve --json | FILE is missing
            solve a b | one argument too many
            solve -- --json | --json: no such file
            solve - --partial                   | needs --solution
            solve - --solution no/such/folder   | folder does not exist
            solve - --memory-limit 0.0001       | would need
            solve no-such-file                  | no such file
            generate cut 0 5                    | at least 1
            generate ring 5 5                   | must be one of cut
            unknown                             | unknown
            """)
    void badUsageGetsOneLineAndCodeTwo(String arguments, String cause) {
        Commands.Result result = Commands.run(Commands.PAIR, (Object[]) arguments.split(" ", -1));
        assertEquals(2, result.code());
        assertEquals("", result.out());
        assertTrue(result.err().contains(cause) && result.err().lines().count() == 1, result.err());
    }

    @Test
    void aMalformedFileIsNamedWithItsLineAndNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("broken.dat-s"), Commands.PAIR + "0 1 1 9 1\n");
        assertTrue(Commands.run("", "solve", file).err().contains("broken.dat-s, line 8: the column number"));
        Files.writeString(file, Commands.PAIR);
        assertEquals(2, Commands.run("", "solve", file, "--solution", file).code());
        assertEquals(Commands.PAIR, Files.readString(file));
    }

    @Test
    void aGeneratedProblemIsSeededAndCanBeInspected() {
        String problem = Commands.run("", "generate", "norm", 3, 400).out();
        assertEquals(
                problem,
                Commands.run("", "generate", "norm", 3, 400, "--seed", 1).out());
        assertNotEquals(
                problem,
                Commands.run("", "generate", "norm", 3, 400, "--seed", 2).out());
        Commands.Result plan = Commands.run(problem, "inspect", "-", "--json");
        assertEquals(403, plan.number("order"));
        assertEquals(11, plan.number("constraints"));
        assertEquals("completion", plan.text("method"));
        assertTrue(Commands.run(problem, "inspect", "-").out().contains("predicted"));
    }

    @Test
    void parameterFilesOfBothKindsApplyAndWarn() throws IOException {
        Path sdpa = Files.writeString(
                folder.resolve("a"),
                "2\titerations\n1e-7\n100\n2\n-1e5\n1e5\n0.1\n0.2\n0.9\n1e-7\n%+.2Fe x\nNOPRINT\n%+8.3e\n%+10.16e\n");
        Commands.Result limited = Commands.run(
                Commands.PAIR,
                "solve",
                "-",
                "--json",
                "--method",
                "dense",
                "--parameters",
                sdpa,
                "--result",
                folder.resolve("out"));
        assertEquals("iteration-limit", limited.text("status"));
        assertEquals(
                7,
                limited.err()
                        .lines()
                        .filter(line -> line.contains("no meaning"))
                        .count());
        assertTrue(Files.readString(folder.resolve("out"))
                .matches("(?s).*xVec = \n\\{\\+\\d\\.\\d\\de.*xMat = \nNOPRINT\nyMat = \n\\{\n.*"));

        Path csdp = Files.writeString(folder.resolve("b"), "objtol=1.0e-10\r\naffine=1\r\n");
        Commands.Result tight = Commands.run(Commands.PAIR, "solve", "-", "--json", "--parameters", csdp);
        assertEquals(2, tight.number("dualObjective"), 1e-9);
        assertTrue(tight.err().contains("line 2: affine"));

        Files.writeString(csdp, "maxiter=10\nobjtol=small\n");
        assertTrue(Commands.run(Commands.PAIR, "solve", "-", "--parameters", csdp)
                .err()
                .contains("line 2: objtol must be a number"));
    }

    @Test
    void helpListsTheOptionsOfEachCommand() {
        assertTrue(Commands.run("", "--help").out().contains("partition"));
        Commands.Result help = Commands.run("", "partition", "--parts", "many", "--help");
        assertEquals(0, help.code());
        assertTrue(help.out().contains("--parts K") && help.out().contains("--time-limit SECONDS"), help.out());
    }

    @Test
    void textStaysTextInJson() {
        String text = "a\"b\\c\n\u2028é";
        assertEquals(text, new Commands.Result(0, Json.of(Map.of("name", text)), "").text("name"));
    }

    @Test
    void theEnclosureAndWhatIsNotProvedAreReported() {
        JsonArray enclosure =
                Commands.run(Commands.PAIR, "solve", "-", "--json").json().getAsJsonArray("enclosure");
        assertTrue(enclosure.get(0).getAsDouble() <= 2 && 2 <= enclosure.get(1).getAsDouble());
        assertTrue(Commands.run(Commands.INFEASIBLE, "solve", "-", "--json")
                .json()
                .get("rayProved")
                .getAsBoolean());
        String withoutInterior = Commands.INFEASIBLE.replace("1 1 4", "1 1 2");
        assertTrue(Commands.run(withoutInterior, "solve", "-", "--json")
                .json()
                .getAsJsonArray("enclosure")
                .get(0)
                .isJsonNull());
        assertTrue(Commands.run(withoutInterior, "solve", "-").out().contains("rests on the errors alone"));
    }

    @Test
    void aHigherPrecisionReadsAndPrintsEveryDigit() {
        Commands.Result result = Commands.run(
                Commands.PAIR.replace("0 1 1 2 1", "0 1 1 2 0.1"),
                "solve",
                "-",
                "--json",
                "--precision",
                "double-double");
        assertEquals("double-double", result.text("method"));
        BigDecimal objective =
                result.json().getAsJsonObject("precise").get("dualObjective").getAsBigDecimal();
        assertEquals(0, objective.subtract(new BigDecimal("0.2")).doubleValue(), 1e-19);
    }
}
