package org.chordwise.jmh.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A solver: how it is called, and where its output has its iterations and its own measures of error. */
public enum Peer {
    CHORDWISE("", "\"iterations\": (\\d+)", "\"dimacsErrors\": \\[(.*?)]"),
    DSDP("dsdp5", "(?m)^(\\d+) +[-\\d]", "(?:Infeasible|Relative P - D Objective values): *(\\S+)"),
    SDPA("sdpa", "Iteration *= *(\\d+)", "(?:relative gap|feas\\.error) *= *(\\S+)"),
    CSDP("csdp", "Iter: *(\\d+)", "DIMACS error measures:(.*)"),
    CLARABEL("clarabel", "iterations: (\\d+)", "errors:(.*)"),
    SCS("scs", "iterations: (\\d+)", "errors:(.*)");

    /** Clarabel and SCS are modules of Python, which this environment variable may name. */
    private static final String PYTHON = System.getenv().getOrDefault("CHORDWISE_PYTHON", "python3");

    private final String program;
    private final String iterations;
    private final String errors;

    Peer(String program, String iterations, String errors) {
        this.program = program;
        this.iterations = iterations;
        this.errors = errors;
    }

    private boolean isImportable() {
        try {
            Process process = new ProcessBuilder(PYTHON, "-c", "import scipy, " + program)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException noPython) {
            return false;
        }
    }

    public boolean isInstalled() {
        if (this == CLARABEL || this == SCS) {
            return isImportable();
        }
        return this == CHORDWISE
                || Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Each runs on every core, with a tolerance near 1e-7. */
    List<String> command(String file, List<String> chordwise) {
        return switch (this) {
            case CHORDWISE ->
                Stream.concat(chordwise.stream(), Stream.of("--json", "--", file))
                        .toList();
            case DSDP -> List.of(program, file, "-gaptol", "1e-7", "-print", "1");
            case SDPA ->
                List.of(
                        program,
                        "-ds",
                        file,
                        "-o",
                        "/dev/null",
                        "-numThreads",
                        Integer.toString(Runtime.getRuntime().availableProcessors()));
            case CSDP -> List.of(program, file);
            case CLARABEL, SCS ->
                List.of(
                        PYTHON,
                        Path.of(chordwise.get(0))
                                .resolveSibling("scripts/conic_peer.py")
                                .toString(),
                        program,
                        file);
        };
    }

    Row read(String problem, Launch launch) {
        return new Row(
                problem,
                this,
                launch,
                (int) launch.numbers(iterations).max().orElse(0),
                launch.numbers(errors).map(Math::abs).max().orElse(Double.NaN));
    }
}
