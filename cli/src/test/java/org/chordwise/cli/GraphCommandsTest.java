package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphCommandsTest {
    /** A pentagon whose names need quoting in CSV, JSON and XML. */
    private static final String PENTAGON = "source,target\n\"a, <b>\",b\nb,c\nc,d é\nd é,e\ne,\"a, <b>\"\ne,e\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "maxcut, 4.52254, 4",
        "theta, 2.23607, 2",
        "theta --clique, 2.23607, 2",
        "bisect, 1.65836, 2",
        "partition --parts 3, 1.65836, 3"
    })
    void aCommandGivesAProvedBoundASolutionAndItsSdp(String command, double bound, double value) throws IOException {
        Path solution = folder.resolve("labels");
        Path sdp = folder.resolve("sdp");
        Commands.Result result = Commands.run(
                PENTAGON,
                Stream.concat(
                                Arrays.stream(command.split(" ")),
                                Stream.of("-", "--json", "--solution", solution, "--write-sdp", sdp))
                        .toArray());
        assertEquals(0, result.code(), result.err());
        assertEquals(bound, result.number("bound"), 1e-5);
        assertEquals(value, result.number("value"));
        assertEquals(
                "true 5 5", result.text("boundProved") + " " + result.text("vertices") + " " + result.text("edges"));
        assertTrue(result.err().contains("loops were left out: 1"));
        assertEquals(
                List.of("a, <b>", "b", "c", "d é", "e"),
                Files.readAllLines(solution).stream()
                        .map(line -> line.replaceAll(" \\d$", ""))
                        .toList());
        assertEquals(bound, Math.abs(Commands.run("", "solve", sdp, "--json").number("bound")), 1e-5);
    }

    @Test
    void preferencesAreReadByNameAndNotOverwritten() throws IOException {
        Path wishes = Files.writeString(folder.resolve("wishes"), "b 10\nc 10\n");
        Path solution = folder.resolve("labels");
        assertEquals(
                -8,
                Commands.run(PENTAGON, "bisect", "-", "--preferences", wishes, "--solution", solution, "--json")
                        .number("value"));
        assertTrue(Files.readAllLines(solution).containsAll(List.of("b 1", "c 1")));
        assertEquals(
                2,
                Commands.run(PENTAGON, "bisect", "-", "--preferences", wishes, "--solution", wishes)
                        .code());
    }

    @Test
    void inspectTellsAGraphFromAProblem() {
        assertEquals(
                3, Commands.run("3 2\n1 2 1\n2 3 1\n", "inspect", "-", "--json").number("vertices"));
        assertEquals(2, Commands.run(Commands.PAIR, "inspect", "-", "--json").number("constraints"));
        assertEquals(
                67,
                Commands.run(Commands.run("", "generate", "graph", 20, 67).out(), "inspect", "-", "--json")
                        .number("edges"));
        Commands.Result broken = Commands.run("30 2\n1 2 1\n", "inspect", "-");
        assertEquals(2, broken.code());
        assertTrue(broken.err().contains("line 2: the file ends after 1 of the 2 edges"), broken.err());
    }

    @Test
    void aCutoffIsAnAnswer() {
        Commands.Result result = Commands.run(
                Commands.run("", "generate", "graph", 60, 400).out(), "maxcut", "-", "--cutoff", 390, "--json");
        assertEquals("0 cutoff", result.code() + " " + result.text("status"));
        assertTrue(result.number("bound") < 390);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inspect", "solve"})
    void aPictureIsWellFormedWhateverTheFileIsCalled(String command) throws Exception {
        Path problem = Files.writeString(
                folder.resolve("<a> & 'b'\u0007"),
                Commands.run("", "generate", "cut", 5, 6).out());
        Path picture = folder.resolve("picture.svg");
        assertEquals(0, Commands.run("", command, problem, "--picture", picture).code());
        org.w3c.dom.Document svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(picture.toFile());
        assertTrue(svg.getElementsByTagName("text").item(0).getTextContent().startsWith("<a> & 'b'?"));
        assertTrue(svg.getElementsByTagName(command.equals("solve") ? "circle" : "rect")
                        .getLength()
                > 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"theta 30 100", "blocks 10 12"})
    void theBundleMethodBoundsTheRandomFamilies(String family) {
        String problem =
                Commands.run("", (Object[]) ("generate " + family).split(" ")).out();
        double optimum = Commands.run(problem, "solve", "-", "--json").number("primalObjective");
        Commands.Result bundle = Commands.run(problem, "solve", "-", "--json", "--method", "bundle");
        assertEquals("true", bundle.text("boundProved"));
        assertEquals(1.002 * optimum, bundle.number("bound"), 0.002001 * optimum);
    }
}
