package org.chordwise.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chordwise.Plan;
import org.chordwise.Problem;
import org.chordwise.Variable;
import org.chordwise.linalg.memory.Bytes;

/** The plan for a problem, for people and as JSON. */
final class PlanReport {
    /** A table of thousands of blocks says no more than its largest. */
    private static final int MOST_ROWS = 12;

    private PlanReport() {}

    private static long order(Problem problem) {
        return problem.variables().stream().mapToLong(Variable::size).sum();
    }

    static Map<String, Object> json(Problem problem, Plan plan, List<String> warnings) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("constraints", problem.constraintCount());
        json.put("order", order(problem));
        json.putAll(json(plan.chosen()));
        json.put("triesLowRankFirst", plan.triesLowRankFirst());
        json.put("schedule", plan.schedule().stream().map(PlanReport::json).toList());
        json.put("warnings", warnings);
        json.put("candidates", plan.candidates().stream().map(PlanReport::json).toList());
        json.put("blocks", plan.blocks().stream().map(PlanReport::json).toList());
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

    private static Map<String, Object> json(Plan.Stage stage) {
        Map<String, Object> json = json(stage.way());
        json.put("budgetSeconds", stage.budgetSeconds());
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

    static void print(Problem problem, Plan plan, PrintWriter out) {
        Console.line(out, "constraints  %d", problem.constraintCount());
        Console.line(
                out, "blocks       %d, of order %d in all", problem.variables().size(), order(problem));
        String lead = "schedule    ";
        for (Plan.Stage stage : plan.schedule()) {
            if (Double.isFinite(stage.budgetSeconds())) {
                Console.line(
                        out,
                        "%s %s, for at most %.3g predicted s",
                        lead,
                        stage.way().method(),
                        stage.budgetSeconds());
            } else {
                Console.line(out, "%s %s", lead, stage.way().method());
            }
            lead = "  if needed ";
        }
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
