package org.chordwise.jmh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.chordwise.SdpaFile;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.testproblems.Families;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reading a problem and a graph, of about 50,000 lines each. */
@State(Scope.Thread)
public class Reading {
    private byte[] problem = {};
    private byte[] graph = {};

    @Setup
    public void write() throws IOException {
        problem = Inputs.text(Inputs.named("norm"));
        StringBuilder text = new StringBuilder("5000 50000\n");
        Families.randomGraph(
                5000,
                50_000,
                1,
                (u, v) -> text.append(u + 1).append(' ').append(v + 1).append(" 1\n"));
        graph = text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Benchmark
    public SdpaFile sdpa() throws IOException {
        return SdpaFile.read(new ByteArrayInputStream(problem), "problem");
    }

    @Benchmark
    public GraphFile gset() throws IOException {
        return GraphFile.read(new ByteArrayInputStream(graph), "graph");
    }
}
