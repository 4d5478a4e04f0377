package org.chordwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.chordwise.Plan;
import org.chordwise.Precision;
import org.chordwise.Problem;
import org.chordwise.ReadLimits;
import org.chordwise.Solver;
import org.chordwise.conic.ConicFormat;
import org.chordwise.conic.spi.Identified;
import org.chordwise.exact.QuboFile;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.WholeFile;
import org.jspecify.annotations.Nullable;

final class InspectCommand implements Command {

    private final Arguments arguments;
    private final Console console;
    private final @Nullable String format;
    private final InspectedTask task;
    private final Lifeline lifeline;
    private final @Nullable Path pictureFile;
    private final CommonOptions common;
    private final @Nullable Double timeLimit;

    InspectCommand(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        arguments.expect("FILE", "The problem, graph or QUBO, plain or gzipped, or - for standard input.");
        format = arguments.text("--format", "NAME", Console.GRAPH_FORMATS);
        task = new InspectedTask(arguments);
        pictureFile = arguments
                .under(Help.Section.OUTPUT)
                .path("--picture", "OUT", "Draw the pattern, its fill and the cliques as SVG.");
        common = new CommonOptions(arguments);
        timeLimit = arguments
                .under(Help.Section.LIMITS)
                .number("--time-limit", "SECONDS", "Plan for a solve with this time limit.");
        lifeline = new Lifeline(arguments, console);
    }

    @Override
    public int run() throws IOException {
        String file = arguments.operand(0);
        lifeline.hold();
        task.check();
        Solver.Builder builder = common.builder();
        if (timeLimit != null) {
            builder.timeLimit(LimitOptions.duration("--time-limit", timeLimit));
        }
        Solver solver = builder.build();
        Outputs outputs = new Outputs(file);
        outputs.require(pictureFile);
        console.limitReading(common, null);
        Inspected read = task.isQubo()
                ? new Inspected(null, null, console.read(file, QuboFile::read))
                : format != null || task.isOnAGraph()
                        ? new Inspected(null, console.readGraph(file, format), null)
                        : console.read(file, (in, name, limits) -> told(read(in, name, limits, solver)));
        if (read.problem() != null) {
            read.problem().warnings().forEach(console::warn);
            Plan plan = solver.plan(read.problem().problem());
            draw(outputs, out -> plan.writePicture(out, title()));
            inspect(read.problem(), plan);
        } else if (read.graph() != null) {
            inspect(read.graph(), solver, outputs);
        } else {
            inspect(Objects.requireNonNull(read.qubo()));
        }
        outputs.throwFailures();
        return Main.ANSWER;
    }

    private static Inspected read(InputStream in, String name, ReadLimits limits, Solver solver) throws IOException {
        Identified file = new Identified(in, name, limits);
        return file.format() == ConicFormat.SDPA
                ? Inspected.read(file.stream(), name, limits)
                : new Inspected(ProblemFile.read(file.stream(), name, limits, solver), null, null);
    }

    private Inspected told(Inspected read) {
        if (read.graph() != null) {
            console.told(read.graph());
        }
        return read;
    }

    private void inspect(GraphFile file, Solver solver, Outputs outputs) {
        if (!task.isOnAGraph()) {
            draw(outputs, out -> task.relaxationOf(file.graph()).writePicture(out, title()));
            GraphReport.print(file, common.json, console.out);
            return;
        }
        // The graph commands take more digits only on request.
        Solver forBound = common.precision == Precision.AUTO
                ? solver.toBuilder().precision(Precision.DOUBLE).build()
                : solver;
        Problem problem = task.relaxationOf(file.graph());
        Plan plan = forBound.plan(problem);
        plan.warnings().forEach(console::warn);
        draw(outputs, out -> plan.writePicture(out, title()));
        if (common.json) {
            Map<String, @Nullable Object> json = GraphReport.json(file);
            json.putAll(PlanReport.json(problem, plan, console.warnings));
            console.out.println(Json.of(json));
        } else {
            GraphReport.print(file, false, console.out);
            PlanReport.print(problem, plan, console.out);
        }
    }

    private void inspect(QuboFile file) {
        file.notes().forEach(note -> console.complain("note: " + note));
        if (pictureFile != null) {
            console.warn("a QUBO has no picture");
        }
        if (common.json) {
            console.out.println(Json.of(QuboCommand.json(file)));
        } else {
            QuboCommand.describe(file, console);
        }
    }

    private void draw(Outputs outputs, WholeFile.Content<Writer> picture) {
        if (pictureFile != null) {
            outputs.attempt(() -> WholeFile.writeText(pictureFile, picture));
        }
    }

    private String title() {
        return String.valueOf(Path.of(arguments.operand(0)).getFileName());
    }

    private void inspect(ProblemFile file, Plan plan) {
        boolean dual = file.terms().dual();
        plan.warnings().forEach(console::warn);
        if (common.json) {
            Map<String, Object> json = PlanReport.json(file.problem(), plan, console.warnings);
            json.put("format", Names.of(file.format()));
            json.put("posed", dual ? "dual" : "primal");
            console.out.println(Json.of(json));
        } else {
            if (file.conic() != null) {
                String side = dual ? "its dual, which has fewer equations" : "the problem as it is stated";
                Console.line(console.out, "format       %s; the plan is for %s", Names.of(file.format()), side);
            }
            PlanReport.print(file.problem(), plan, console.out);
        }
    }
}
