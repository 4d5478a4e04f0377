package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.chordwise.Problem;
import org.chordwise.Progress;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.internal.io.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", sortOptions = false, description = "Solve a problem in SDPA's sparse or dense format.")
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The problem, plain or gzipped, or - for standard input.")
    String file = "";

    @Mixin
    CommonOptions common = new CommonOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(names = "--solution", paramLabel = "OUT", description = "Write the solution, or the ray, in CSDP's format.")
    @Nullable
    Path solutionFile;

    @Option(names = "--partial", description = "List X only on its chordal pattern.")
    boolean partial;

    @Option(names = "--result", paramLabel = "OUT", description = "Write SDPA's result file.")
    @Nullable
    Path resultFile;

    @Option(names = "--picture", paramLabel = "OUT", description = "Draw the convergence as SVG.")
    @Nullable
    Path pictureFile;

    @Option(
            names = "--parameters",
            paramLabel = "FILE",
            description = "Read an SDPA or CSDP parameter file. Options override it.")
    @Nullable
    Path parameterFile;

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "Start from an SDPA initial point or a CSDP solution.")
    @Nullable
    Path startFile;

    @Option(names = "--checkpoint", paramLabel = "OUT", description = "Keep the best iterate in this file.")
    @Nullable
    Path checkpointFile;

    @Option(
            names = "--checkpoint-interval",
            paramLabel = "SECONDS",
            description = "Time between checkpoints. Default: 60.")
    double checkpointInterval = 60;

    @Option(names = "--resume", paramLabel = "FILE", description = "Go on from a checkpoint.")
    @Nullable
    Path resumeFile;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (partial && solutionFile == null) {
            throw new IllegalArgumentException("--partial needs --solution");
        }
        if (startFile != null && resumeFile != null) {
            throw new IllegalArgumentException("--start and --resume cannot be used together");
        }
        ParameterFile parameters =
                parameterFile == null ? new ParameterFile() : ParameterFile.read(parameterFile, console);
        List<Progress> history = new ArrayList<>();
        Solver.Builder builder = builder(parameters, history);
        Outputs outputs = new Outputs(file);
        outputs.protect(parameterFile);
        outputs.require(pictureFile);
        outputs.require(solutionFile);
        outputs.require(resultFile);
        outputs.require(checkpointFile);

        Problem problem = console.readProblem(file);
        StartingPoint start = resumeFile != null
                ? StartingPoint.fromCheckpoint(problem, resumeFile)
                : startFile != null ? StartingPoint.read(problem, startFile) : null;
        Solution solution = cluster.solve(builder, common, solver -> solve(solver, problem, start));

        // The answer is printed even if a file then fails, so that a full disk does not lose it.
        try {
            write(problem, solution, parameters, history);
        } finally {
            if (common.json) {
                console.out.println(Json.of(SolutionReport.json(solution)));
            } else {
                SolutionReport.print(solution, console.out);
            }
        }
        return solution.status().isAnswer() ? Main.ANSWER : Main.NO_ANSWER;
    }

    static Solution solve(Solver solver, Problem problem, @Nullable StartingPoint start) {
        return Interrupts.cancellable(() -> start == null ? solver.solve(problem) : solver.solve(problem, start));
    }

    private Solver.Builder builder(ParameterFile parameters, List<Progress> history) {
        Solver.Builder builder = common.builder();
        parameters.applyTo(builder);
        limits.applyTo(builder);
        if (checkpointFile != null) {
            builder.checkpoint(checkpointFile, LimitOptions.duration("--checkpoint-interval", checkpointInterval));
        }
        Consumer<Progress> record = history::add;
        return builder.listener(common.json ? record : record.andThen(new IterationTable(console.err)));
    }

    private void write(Problem problem, Solution solution, ParameterFile parameters, List<Progress> history)
            throws IOException {
        if (solutionFile != null && partial) {
            solution.writePartial(solutionFile);
        } else if (solutionFile != null) {
            solution.write(solutionFile);
        }
        if (pictureFile != null) {
            String title = Path.of(file).getFileName() + ": " + Names.of(solution.status()) + ", by the "
                    + solution.method() + " method";
            WholeFile.writeText(pictureFile, out -> out.write(ConvergencePicture.of(history, title)));
        }
        if (resultFile != null) {
            new SdpaResult(problem, solution, parameters).write(resultFile, history, true);
        }
    }
}
