package org.chordwise.cli;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists what commands print as JSON: a line "$ command", then its exit code, its typed key paths and its names. */
final class ReleasedJson {
    static final String PROMPT = "$ ";

    /** Runs whose keys are all listed. */
    private static final List<String> WHOLE_RUNS = List.of(
            "solve @lattice.dat-s",
            "solve @lattice.dat-s --method dense",
            "solve @lattice.dat-s --method completion",
            "solve @long-lattice.dat-s --method conversion",
            "solve @lattice.dat-s --method low-rank",
            "solve @lattice.dat-s --method bundle",
            "solve @lattice.dat-s --method subspace",
            "solve @infeasible.dat-s",
            "solve @unbounded.dat-s",
            "solve @lattice.dat-s --method completion --members 2 --interface 127.0.0.1",
            "inspect @lattice.dat-s",
            "inspect @lattice.dat-s --method completion",
            "inspect @long-lattice.dat-s --method conversion",
            "inspect @blocks.dat-s --method dense",
            "inspect @lattice.dat-s --method bundle",
            "inspect @graph.txt",
            "maxcut @graph.txt",
            "theta @graph.txt",
            "bisect @graph.txt",
            "partition @graph.txt --parts 4");

    /** Runs that are listed for a name alone, since their other keys depend on where they stop. */
    private static final List<String> NAMING_RUNS = List.of(
            "solve @lattice.dat-s --method dense --iteration-limit 1",
            "solve @lattice.dat-s --method dense --cutoff 1000",
            "solve @lattice.dat-s --method dense --tolerance 1e-30",
            "solve @lattice.dat-s --method dense --time-limit 0",
            "solve @long-lattice.dat-s --method bundle --tolerance 1e-2",
            "solve @contradiction.dat-s --method dense");

    private static final Set<String> NAMING_KEYS = Set.of("status", "method", "format", "kind");

    private ReleasedJson() {}

    static List<String> today(ReleasedFolder release) {
        List<String> lines = new ArrayList<>();
        for (String command : WHOLE_RUNS) {
            lines.add(PROMPT + command);
            facts(release, command).stream()
                    .filter(fact -> command.contains("--method") || !followsThePlan(fact))
                    .filter(fact -> !endsRoughly(command) || !fact.startsWith("status = "))
                    .forEach(lines::add);
        }
        for (String command : NAMING_RUNS) {
            lines.add(PROMPT + command);
            facts(release, command).stream()
                    .filter(fact -> fact.contains(" = "))
                    .forEach(lines::add);
        }
        return lines;
    }

    /** A later planner may choose another method where none is asked for. */
    private static boolean followsThePlan(String fact) {
        return fact.startsWith("phases.") || fact.contains("method = ") || fact.contains("kind = ");
    }

    /** These stop near the errors of 1e-4 that part two statuses, so rounding can decide which they get. */
    private static boolean endsRoughly(String command) {
        return command.endsWith("bundle") || command.endsWith("subspace");
    }

    static Set<String> facts(ReleasedFolder release, String command) {
        Object[] words = Arrays.stream((command + " --threads 1 --json").split(" ", -1))
                .map(release::resolve)
                .toArray();
        Commands.Result result = Commands.run("", words);
        if (result.out().isEmpty()) {
            throw new AssertionError(command + " printed no JSON, but " + result.err());
        }
        Set<String> facts = new LinkedHashSet<>(List.of("exit code = " + result.code()));
        result.json().asMap().forEach((key, value) -> describe(key, value, facts));
        return facts;
    }

    private static void describe(String path, JsonElement value, Set<String> facts) {
        facts.add(path + ": " + typeOf(value));
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((key, member) -> describe(path + "." + key, member, facts));
        } else if (value.isJsonArray()) {
            List<JsonElement> items = value.getAsJsonArray().asList();
            for (int k = 0; k < items.size(); k++) {
                // Numbers are known by their position, as the six errors are.
                boolean positional = typeOf(items.get(k)).equals("number");
                describe(path + (positional ? "[" + k + "]" : "[]"), items.get(k), facts);
            }
        } else if (NAMING_KEYS.contains(path.substring(path.lastIndexOf('.') + 1))) {
            facts.add(path + " = " + value);
        }
    }

    /** A typed reader refuses 3.0 where it expects a count, so integers are a type of their own. */
    private static String typeOf(JsonElement value) {
        if (!value.isJsonPrimitive()) {
            return value.isJsonNull() ? "null" : value.isJsonArray() ? "array" : "object";
        }
        if (value.getAsJsonPrimitive().isNumber()) {
            return value.getAsString().matches("-?\\d+") ? "integer" : "number";
        }
        return value.getAsJsonPrimitive().isBoolean() ? "boolean" : "string";
    }
}
