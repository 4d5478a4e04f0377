package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.chordwise.Plan;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.MaxCut;
import org.jspecify.annotations.Nullable;

final class InspectCommand implements Command {

    private final Arguments arguments;
    private final Console console;
    private final @Nullable String format;
    private final @Nullable Path pictureFile;
    private final CommonOptions common;
    private final @Nullable Double timeLimit;

    InspectCommand(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        arguments.expect("FILE", "The problem or graph, plain or gzipped, or - for standard input.");
        format = arguments.text("--format", "NAME", Console.GRAPH_FORMATS);
        pictureFile = arguments.path("--picture", "OUT", "Draw the pattern, its fill and the cliques as SVG.");
        common = new CommonOptions(arguments);
        timeLimit = arguments.number("--time-limit", "SECONDS", "Plan for a solve with this time limit.");
    }

    @Override
    public int run() throws IOException {
        String file = arguments.operand(0);
        Solver.Builder builder = common.builder();
        if (timeLimit != null) {
            builder.timeLimit(LimitOptions.duration("--time-limit", timeLimit));
        }
        Solver solver = builder.build();
        new Outputs(file).require(pictureFile);
        Inspected read = format == null ? Inspected.read(file, console.in) : null;
        SdpaFile problem = read == null ? null : read.problem();
        if (problem != null) {
            problem.warnings().forEach(console::warn);
            draw(problem.problem());
            inspect(problem.problem(), solver.plan(problem.problem()));
        } else {
            GraphFile graph =
                    read == null ? console.readGraph(file, format) : console.told(Objects.requireNonNull(read.graph()));
            if (pictureFile != null) {
                draw(MaxCut.of(graph.graph()).problem());
            }
            GraphReport.print(graph, common.json, console.out);
        }
        return Main.ANSWER;
    }

    private void draw(Problem problem) throws IOException {
        if (pictureFile != null) {
            problem.writePicture(
                    pictureFile, String.valueOf(Path.of(arguments.operand(0)).getFileName()));
        }
    }

    private void inspect(Problem problem, Plan plan) {
        plan.warnings().forEach(console::warn);
        if (common.json) {
            console.out.println(Json.of(PlanReport.json(problem, plan, console.warnings)));
        } else {
            PlanReport.print(problem, plan, console.out);
        }
    }
}
