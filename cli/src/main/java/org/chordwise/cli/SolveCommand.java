package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.Progress;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.conic.ConicProblem;
import org.chordwise.conic.ConicSolution;
import org.chordwise.spi.text.WholeFile;
import org.jspecify.annotations.Nullable;

final class SolveCommand implements Command {
    private final Arguments arguments;
    private final Console console;
    private final CommonOptions common;
    private final LimitOptions limits;
    private final @Nullable Path solutionFile;
    private final boolean partial;
    private final WatchOptions watch;
    private final @Nullable Path resultFile;
    private final @Nullable Path pictureFile;
    private final @Nullable Path parameterFile;
    private final @Nullable Path startFile;
    private final @Nullable Path checkpointFile;
    private final double checkpointInterval;
    private final @Nullable Path resumeFile;
    private final ClusterOptions cluster;

    SolveCommand(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        arguments.expect("FILE", "The problem, plain or gzipped, or - for standard input.");
        common = new CommonOptions(arguments);
        limits = new LimitOptions(arguments);
        solutionFile = arguments
                .under(Help.Section.OUTPUT)
                .path(
                        "--solution",
                        "OUT",
                        "Write the solution, or the ray: in CSDP's format for an SDPA file, and otherwise in the file's own variables, as SeDuMi's x, y and s if OUT ends in .mat.");
        partial = arguments.flag(
                "--partial", "List X only on its chordal pattern, or for CBF and SeDuMi where it has coefficients.");
        resultFile = arguments.path("--result", "OUT", "Write SDPA's result file.");
        pictureFile = arguments.path("--picture", "OUT", "Draw the convergence as SVG.");
        watch = new WatchOptions(arguments, console);
        parameterFile = arguments
                .under(Help.Section.METHOD)
                .path("--parameters", "FILE", "Read an SDPA or CSDP parameter file. Options override it.");
        startFile = arguments
                .under(Help.Section.RESUMING)
                .path("--start", "FILE", "Start from an SDPA initial point or a CSDP solution.");
        checkpointFile = arguments.path("--checkpoint", "OUT", "Keep the best iterate in this file.");
        checkpointInterval = Objects.requireNonNullElse(
                arguments.number("--checkpoint-interval", "SECONDS", "Time between checkpoints. Default: 60."), 60.0);
        resumeFile = arguments.path("--resume", "FILE", "Go on from a checkpoint.");
        cluster = new ClusterOptions(arguments, console);
    }

    @Override
    public int run() throws IOException {
        String file = arguments.operand(0);
        if (partial && solutionFile == null) {
            throw new InvalidInputException("--partial needs --solution");
        }
        if (startFile != null && resumeFile != null) {
            throw new InvalidInputException("--start and --resume cannot be used together");
        }
        ParameterFile parameters =
                parameterFile == null ? new ParameterFile() : ParameterFile.read(parameterFile, console);
        Solver.Builder builder = builder(parameters);
        Outputs outputs = new Outputs(file);
        outputs.protect(parameterFile);
        watch.begin(outputs);
        outputs.require(pictureFile);
        outputs.require(solutionFile);
        outputs.require(resultFile);
        outputs.require(checkpointFile);

        console.limitReading(common, limits.seconds);
        Solver settings = builder.build();
        ProblemFile read = console.read(file, (in, name, bounds) -> ProblemFile.read(in, name, bounds, settings));
        read.warnings().forEach(console::warn);
        Problem problem = read.problem();
        ConicProblem conic = read.conic();
        if (conic != null && (startFile != null || resultFile != null)) {
            throw new InvalidInputException((startFile != null ? "--start" : "--result")
                    + " is only for a problem in SDPA's format, which chordwise convert writes");
        }
        StartingPoint start = resumeFile != null
                ? StartingPoint.fromCheckpoint(problem, resumeFile)
                : startFile != null ? StartingPoint.read(problem, startFile) : null;
        List<Progress> history = new ArrayList<>();
        Consumer<Progress> record = history::add;
        builder.listener(record.andThen(watch.iterations(common, read.terms())));
        ConicSolution ofFile = conic == null
                ? null
                : cluster.solve(builder, common, solver -> solve(console.withTimeLeft(solver), conic, start));
        Figures figures = ofFile != null
                ? Figures.of(ofFile, read.terms())
                : Figures.of(
                        cluster.solve(builder, common, solver -> solve(console.withTimeLeft(solver), problem, start)));

        if (solutionFile != null) {
            outputs.attempt(() -> writeSolution(figures.effort(), ofFile, solutionFile));
        }
        if (pictureFile != null) {
            outputs.attempt(() -> draw(figures, history, read.terms(), settings.tolerance(), pictureFile));
        }
        if (resultFile != null) {
            outputs.attempt(
                    () -> new SdpaResult(problem, figures.effort(), parameters).write(resultFile, history, true));
        }
        if (common.json) {
            console.out.println(Json.of(SolutionReport.json(figures, console.warnings, Timing.of(figures.effort()))));
        } else {
            SolutionReport.print(figures, Timing.of(figures.effort()), console.out);
        }
        outputs.throwFailures();
        return figures.status().isAnswer() ? Main.ANSWER : Main.NO_ANSWER;
    }

    private static ConicSolution solve(Solver solver, ConicProblem problem, @Nullable StartingPoint start) {
        Solver cancellable = Interrupts.cancellable(solver);
        return start == null ? problem.solve(cancellable) : problem.solve(cancellable, start);
    }

    static Solution solve(Solver solver, Problem problem, @Nullable StartingPoint start) {
        Solver cancellable = Interrupts.cancellable(solver);
        return start == null ? cancellable.solve(problem) : cancellable.solve(problem, start);
    }

    private Solver.Builder builder(ParameterFile parameters) {
        Solver.Builder builder = common.builder();
        parameters.applyTo(builder);
        limits.applyTo(builder);
        if (checkpointFile != null) {
            builder.checkpoint(checkpointFile, LimitOptions.duration("--checkpoint-interval", checkpointInterval));
        }
        return builder;
    }

    private void writeSolution(Solution solution, @Nullable ConicSolution ofFile, Path file) throws IOException {
        if (ofFile == null) {
            WholeFile.writeText(file, partial ? solution::writePartial : solution::write);
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")) {
            WholeFile.write(file, ofFile::writeMat);
        } else {
            WholeFile.writeText(file, partial ? ofFile::writePartial : ofFile::write);
        }
    }

    private void draw(Figures figures, List<Progress> history, FileTerms terms, double tolerance, Path file)
            throws IOException {
        String title = Path.of(arguments.operand(0)).getFileName() + ": " + Names.of(figures.status()) + ", by the "
                + figures.effort().method() + " method";
        WholeFile.writeText(file, out -> out.write(ConvergencePicture.of(history, terms, tolerance, title)));
    }
}
