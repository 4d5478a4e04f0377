package org.chordwise.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chordwise.Method;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.relaxations.Cut;
import org.chordwise.relaxations.MaxCut;
import org.chordwise.relaxations.WeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** What branch and bound repeats: max-cut on 30 vertices, from the graph to a proved bound and a cut. */
@State(Scope.Thread)
public class SmallSolves {
    private final WeightedGraph graph = Inputs.randomGraph(30, 217);
    private final Solver interior = Solver.builder().method(Method.INTERIOR).build();
    private final Solver auto = Solver.builder().build();
    private final MaxCut child = MaxCut.of(graph).fix(0, 0).fix(1, 1);
    private final Cut parent = MaxCut.of(graph).solve();

    /** The same relaxation as a file. */
    @SuppressWarnings("NullAway.Init") // JMH calls the setup
    @State(Scope.Thread)
    public static class Exported {
        Path file;

        @Setup
        public void write(SmallSolves solves) throws IOException {
            file = Files.createTempFile("chordwise", ".dat-s");
            SdpaFile.write(MaxCut.of(solves.graph).problem(), file);
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(file);
        }
    }

    @Benchmark
    public Cut auto() {
        return MaxCut.of(graph).solve(auto);
    }

    @Benchmark
    public Cut interior() {
        return MaxCut.of(graph).solve(interior);
    }

    @Benchmark
    public Cut warmNode() {
        return child.solve(auto, 0, parent);
    }

    /** It runs only where CSDP is installed. */
    @Benchmark
    public void csdp(Exported problem) throws IOException, InterruptedException {
        if (new ProcessBuilder("csdp", problem.file.toString())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("CSDP did not solve the problem");
        }
    }
}
