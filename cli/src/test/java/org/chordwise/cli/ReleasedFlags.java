package org.chordwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Lists a command line for each command, option and choice, from what the program says of itself. Words in capitals
 * are the labels of its help, which {@link ReleasedFlagsTest} fills in.
 */
final class ReleasedFlags {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTION = Pattern.compile("(?m)^  (--[a-z-]+(?: [A-Z:]+(?= ))?)");
    private static final Pattern CHOICES = Pattern.compile("must be one of (.*), not");

    /** Options that are refused without another. */
    private static final Map<String, String> COMPANIONS =
            Map.of("--partial", " --solution OUT", "--no-solve", " --write-sdp OUT");

    /** The forms that no help lists line by line. */
    private static final List<String> OTHER_FORMS = List.of(
            "--help",
            "-h",
            "--version",
            "-V",
            "solve -h",
            "solve --method=dense -- @blocks.dat-s",
            "solve -",
            "sdpa --version",
            "sdpa @blocks.dat-s OUT",
            "sdpa @blocks.dat-s OUT @blocks-full.sol",
            "sdpa @blocks.dat-s OUT -dimacs -numThreads N -pt N",
            "sdpa -ds @blocks.dat-s -o OUT -is @blocks-full.sol -p FILE",
            "sdpa -dd @blocks.dat-s -o OUT -id @blocks-full.sol -dimacs -numThreads N -pt N",
            "csdp @blocks.dat-s",
            "csdp @blocks.dat-s OUT",
            "csdp @blocks.dat-s OUT @blocks-full.sol");

    private ReleasedFlags() {}

    static List<String> today() {
        List<String> lines = new ArrayList<>(OTHER_FORMS);
        for (String command : matches(COMMAND, Commands.run("", "--help").out())) {
            lines.add(command + " --help");
            // Not every N would do for a port.
            List<String> options =
                    matches(OPTION, Commands.run("", command, "--help").out().replace("--port N", "--port PORT"));
            switch (command) {
                // A member takes seconds to start, so one start has all its options.
                case "member" -> lines.add("member " + String.join(" ", options));
                case "generate" -> {
                    choices("generate ? 4 3").forEach(family -> lines.add("generate " + family + " 4 3"));
                    options.forEach(option -> lines.add("generate cut 4 3 " + option));
                }
                default -> options.forEach(option -> lines.addAll(uses(command + " ABSENT ", option)));
            }
        }
        return lines;
    }

    private static List<String> uses(String start, String option) {
        String line = start + option + COMPANIONS.getOrDefault(option, "");
        List<String> choices = option.endsWith(" NAME") ? choices(line.replace("NAME", "?")) : List.of();
        return choices.isEmpty()
                ? List.of(line)
                : choices.stream().map(choice -> line.replace("NAME", choice)).toList();
    }

    /** The refusal of an unknown value names the known ones. */
    private static List<String> choices(String line) {
        return matches(CHOICES, Commands.run("", (Object[]) line.split(" ", -1)).err()).stream()
                .flatMap(Pattern.compile(", ")::splitAsStream)
                .toList();
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
