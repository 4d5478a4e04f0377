package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.internal.io.WholeFile;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.Relaxation;
import org.chordwise.relaxations.Result;
import org.chordwise.relaxations.WeightedGraph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands on graphs share: a graph in, and a bound and a solution out. */
abstract class GraphCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "GRAPH", description = "The graph, plain or gzipped, or - for standard input.")
    String file = "";

    @Option(names = "--format", paramLabel = "NAME", description = Console.GRAPH_FORMATS)
    @Nullable
    String format;

    @Option(names = "--solution", paramLabel = "OUT", description = "Write a line 'vertex label' for each vertex.")
    @Nullable
    Path solutionFile;

    @Option(names = "--write-sdp", paramLabel = "OUT", description = "Write the relaxation in SDPA's sparse format.")
    @Nullable
    Path sdpFile;

    @Option(names = "--no-solve", description = "Stop after --write-sdp.")
    boolean noSolve;

    @Option(names = "--effort", paramLabel = "X", description = "Scale the local search. Default: 1.")
    double effort = 1;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    GraphCommand(Console console) {
        this.console = console;
    }

    /** Any further file that it reads goes to the outputs, so that nothing overwrites it. */
    abstract Relaxation relaxation(GraphFile graph, Outputs outputs) throws IOException;

    @Override
    public Integer call() throws IOException {
        if (noSolve && (sdpFile == null || solutionFile != null)) {
            throw new IllegalArgumentException("--no-solve needs --write-sdp, and cannot be used with --solution");
        }
        Solver.Builder builder = common.builder();
        limits.applyTo(builder);
        if (!common.json) {
            builder.listener(new IterationTable(console.err));
        }
        GraphFile read = console.readGraph(file, format);
        Outputs outputs = new Outputs(file);
        Relaxation relaxation = relaxation(read, outputs);
        outputs.require(solutionFile);
        outputs.require(sdpFile);
        if (sdpFile != null) {
            SdpaFile.write(relaxation.problem(), sdpFile);
        }
        if (noSolve) {
            GraphReport.print(read, common.json, console.out);
            return Main.ANSWER;
        }
        Result result = cluster.solve(
                builder, common, solver -> Interrupts.cancellable(() -> relaxation.solve(solver, effort)));
        try {
            writeLabels(read.graph(), result.labels());
        } finally {
            GraphReport.print(read, relaxation, result, common.json, console.out);
        }
        return result.status().isAnswer() ? Main.ANSWER : Main.NO_ANSWER;
    }

    private void writeLabels(WeightedGraph graph, int[] labels) throws IOException {
        if (solutionFile != null) {
            WholeFile.writeText(solutionFile, out -> {
                for (int v = 0; v < labels.length; v++) {
                    out.write(graph.name(v) + " " + labels[v] + "\n");
                }
            });
        }
    }
}
