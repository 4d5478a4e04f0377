package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.chordwise.InvalidInputException;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.exact.BinaryProblem;
import org.chordwise.exact.ExactResult;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.Relaxation;
import org.chordwise.relaxations.Result;
import org.jspecify.annotations.Nullable;

/** What the commands on graphs share: a graph in, and a bound and a solution out. */
final class GraphCommand implements Command {
    /** Poses the command's problem. Any further file that it reads goes to the outputs, so that nothing overwrites it. */
    @FunctionalInterface
    interface Posing<T> {
        T of(GraphFile file, Outputs outputs) throws IOException;
    }

    private final Posing<Relaxation> posing;
    private final @Nullable Posing<BinaryProblem> exactPosing;
    private final WatchOptions watch;
    private final ExactOptions search;
    private final boolean cuts;
    private final Arguments arguments;
    private final Console console;
    private final @Nullable String format;
    private final @Nullable Path solutionFile;
    private final @Nullable Path sdpFile;
    private final boolean noSolve;
    private final double effort;
    private final CommonOptions common;
    private final LimitOptions limits;
    private final ClusterOptions cluster;

    /** A command without an exact form has no options for one. */
    GraphCommand(
            Arguments arguments,
            Console console,
            Posing<Relaxation> posing,
            @Nullable Posing<BinaryProblem> exactPosing) {
        this.posing = posing;
        this.exactPosing = exactPosing;
        this.arguments = arguments;
        this.console = console;
        arguments.expect("GRAPH", "The graph, plain or gzipped, or - for standard input.");
        format = arguments.text("--format", "NAME", Console.GRAPH_FORMATS);
        solutionFile = arguments
                .under(Help.Section.OUTPUT)
                .path("--solution", "OUT", "Write a line 'vertex label' for each vertex.");
        sdpFile = arguments.path("--write-sdp", "OUT", "Write the relaxation in SDPA's sparse format.");
        noSolve = arguments.flag("--no-solve", "Stop after --write-sdp.");
        watch = new WatchOptions(arguments, console);
        effort = Objects.requireNonNullElse(
                arguments.under(Help.Section.METHOD).number("--effort", "X", "Scale the local search. Default: 1."),
                1.0);
        Arguments ofSearch = exactPosing == null ? Arguments.none() : arguments;
        cuts = ofSearch.flag("--cuts", "Tighten the bound by cutting planes, without branching.");
        search = new ExactOptions(ofSearch);
        common = new CommonOptions(arguments);
        limits = new LimitOptions(arguments);
        cluster = new ClusterOptions(arguments, console);
    }

    @Override
    public int run() throws IOException {
        String file = arguments.operand(0);
        Outputs outputs = new Outputs(file);
        watch.begin(outputs);
        search.check(outputs);
        console.limitReading(common, limits.seconds);
        if (exactPosing != null && (search.exact || cuts)) {
            return runExactly(file, exactPosing, outputs);
        }
        if (noSolve && (sdpFile == null || solutionFile != null)) {
            throw new InvalidInputException("--no-solve needs --write-sdp, and cannot be used with --solution");
        }
        Solver.Builder builder = common.builder();
        limits.applyTo(builder);
        if (watch.isFollowed(common)) {
            builder.listener(watch.iterations(common, FileTerms.SAME));
        }
        GraphFile read = console.readGraph(file, format);
        Relaxation relaxation = posing.of(read, outputs);
        outputs.require(solutionFile);
        outputs.require(sdpFile);
        if (sdpFile != null) {
            outputs.attempt(() -> SdpaFile.write(relaxation.problem(), sdpFile));
        }
        if (noSolve) {
            GraphReport.print(read, common.json, console.out);
            outputs.throwFailures();
            return Main.ANSWER;
        }
        Result result = cluster.solve(
                builder,
                common,
                solver -> relaxation.solve(Interrupts.cancellable(console.withTimeLeft(solver)), effort));
        outputs.attemptLabels(solutionFile, read.graph()::name, result.labels());
        GraphReport.print(read, relaxation, result, common.json, console);
        outputs.throwFailures();
        return result.status().isAnswer() ? Main.ANSWER : Main.NO_ANSWER;
    }

    private int runExactly(String file, Posing<BinaryProblem> problem, Outputs outputs) throws IOException {
        if (common.hasSolverOptions() || limits.hasSolverOptions() || sdpFile != null || noSolve || effort != 1) {
            throw new InvalidInputException(
                    "--exact and --cuts have a solver of their own, and cannot be used with --method, --precision, --tolerance, --iteration-limit, --cutoff, --trace-bound, --effort or --write-sdp");
        }
        GraphFile read = console.readGraph(file, format);
        BinaryProblem posed = problem.of(read, outputs);
        outputs.require(solutionFile);
        ExactResult result = search.solve(posed, common, limits, cluster, watch, console);
        if (result.hasSolution()) {
            outputs.attemptLabels(solutionFile, read.graph()::name, result.labels());
        }
        if (common.json) {
            ExactReport.printJson(result, GraphReport.json(read), console);
        } else {
            GraphReport.print(read, false, console.out);
            ExactReport.print(result, console);
        }
        outputs.throwFailures();
        return search.exitCode(result);
    }
}
