package org.chordwise.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chordwise.Plan;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.Variable;
import org.chordwise.linalg.memory.Bytes;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.MaxCut;
import org.jspecify.annotations.Nullable;

final class InspectCommand implements Command {
    /** A table of thousands of blocks says no more than its largest. */
    private static final int MOST_ROWS = 12;

    private final Arguments arguments;
    private final Console console;
    private final @Nullable String format;
    private final @Nullable Path pictureFile;
    private final CommonOptions common;

    InspectCommand(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        arguments.expect("FILE", "The problem or graph, plain or gzipped, or - for standard input.");
        format = arguments.text("--format", "NAME", Console.GRAPH_FORMATS);
        pictureFile = arguments.path("--picture", "OUT", "Draw the pattern, its fill and the cliques as SVG.");
        common = new CommonOptions(arguments);
    }

    @Override
    public int run() throws IOException {
        String file = arguments.operand(0);
        Solver solver = common.builder().build();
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
            console.out.println(Json.of(json(problem, plan)));
        } else {
            print(problem, plan, console.out);
        }
    }

    private static long order(Problem problem) {
        return problem.variables().stream().mapToLong(Variable::size).sum();
    }

    private static Map<String, Object> json(Problem problem, Plan plan) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("constraints", problem.constraintCount());
        json.put("order", order(problem));
        json.putAll(json(plan.chosen()));
        json.put("triesLowRankFirst", plan.triesLowRankFirst());
        json.put(
                "candidates",
                plan.candidates().stream().map(InspectCommand::json).toList());
        json.put("blocks", plan.blocks().stream().map(InspectCommand::json).toList());
        return json;
    }

    private static Map<String, Object> json(Plan.Candidate candidate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("method", candidate.method());
        json.put("schur", candidate.schur());
        json.put("schurOrder", candidate.schurOrder());
        json.put("predictedSeconds", candidate.predictedSeconds());
        json.put("predictedBytes", candidate.predictedBytes());
        return json;
    }

    private static Map<String, Object> json(Plan.Block block) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", Names.of(block.kind()));
        json.put("order", block.order());
        json.put("ordering", block.ordering());
        json.put("cliques", block.cliques());
        json.put("largestClique", block.largestClique());
        json.put("entries", block.entries());
        return json;
    }

    private static void print(Problem problem, Plan plan, PrintWriter out) {
        Console.line(out, "constraints  %d", problem.constraintCount());
        Console.line(
                out, "blocks       %d, of order %d in all", problem.variables().size(), order(problem));
        out.println();
        out.println("method       Schur      order   predicted s    memory");
        for (Plan.Candidate way : plan.candidates()) {
            Console.line(
                    out,
                    "%-12s %-6s %9d %13.3g %9s%s",
                    way.method(),
                    way.schur(),
                    way.schurOrder(),
                    way.predictedSeconds(),
                    Bytes.format((double) way.predictedBytes()),
                    way.equals(plan.chosen()) ? "  chosen" : "");
        }
        if (plan.triesLowRankFirst()) {
            out.println("The low-rank method is tried first, for a share of the predicted time.");
        }
        out.println();
        out.println("after presolve     order   cliques   largest      entries  ordering");
        List<Plan.Block> blocks = plan.blocks();
        blocks.stream()
                .sorted(Comparator.comparingInt(block -> -block.order()))
                .limit(MOST_ROWS)
                .forEach(block -> Console.line(
                        out,
                        "%-14s %9d %9d %9d %12d  %s",
                        Names.of(block.kind()),
                        block.order(),
                        block.cliques(),
                        block.largestClique(),
                        block.entries(),
                        block.ordering()));
        if (blocks.size() > MOST_ROWS) {
            Console.line(out, "and %d blocks that are no larger", blocks.size() - MOST_ROWS);
        }
    }
}
