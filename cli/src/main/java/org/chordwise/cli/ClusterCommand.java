package org.chordwise.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.chordwise.InvalidInputException;
import org.chordwise.distributed.Cluster;
import org.chordwise.distributed.MemberStatus;
import org.chordwise.linalg.memory.Bytes;

/** Joins a cluster without working for it, and prints the state of its members. */
final class ClusterCommand implements Command {
    private static final double USUAL_WAIT = 5;

    private final Arguments arguments;
    private final Console console;
    private final NetworkOptions network;
    private final boolean json;
    private final int expected;
    private final double seconds;

    ClusterCommand(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        arguments.expect("status", "List the members, with their threads, memory and load.");
        json = arguments.under(Help.Section.OUTPUT).flag("--json", "Print one JSON object, and no table.");
        expected = Objects.requireNonNullElse(
                arguments
                        .under(Help.Section.LIMITS)
                        .integer("--members", "N", "Wait for N members, and fail with fewer. Default: 1."),
                1);
        seconds = Objects.requireNonNullElse(
                arguments.number("--time-limit", "SECONDS", "How long to wait for them. Default: 5."), USUAL_WAIT);
        network = new NetworkOptions(arguments);
    }

    @Override
    public int run() throws IOException {
        if (!arguments.operand(0).equals("status")) {
            throw new InvalidInputException(
                    "chordwise cluster takes the word status, not '" + arguments.operand(0) + "'");
        }
        if (network.others.isEmpty() || expected < 1) {
            throw new InvalidInputException(
                    network.others.isEmpty()
                            ? "--join is missing: name a member of the cluster"
                            : "--members is out of range: " + expected);
        }
        Duration limit = LimitOptions.duration("--time-limit", seconds);
        try (Cluster cluster = network.builder(null, null).works(false).start()) {
            cluster.awaitMembers(expected, limit);
            List<MemberStatus> members = cluster.status().stream()
                    .sorted(Comparator.comparing(MemberStatus::address))
                    .toList();
            if (json) {
                console.out.println(Json.of(Map.of(
                        "members", members.stream().map(ClusterCommand::json).toList())));
            } else {
                print(members);
            }
            return Main.ANSWER;
        } catch (InterruptedException e) {
            throw new InterruptedIOException("interrupted while waiting for the members");
        }
    }

    private static Map<String, Object> json(MemberStatus member) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("address", member.address());
        keys.put("version", member.version());
        keys.put("threads", member.threads());
        keys.put("cores", member.cores());
        keys.put("memoryBytes", member.memoryBytes());
        keys.put("heapBytes", member.heapBytes());
        keys.put("usedBytes", member.usedBytes());
        keys.put("solves", member.solves());
        keys.put("load", member.load());
        return keys;
    }

    private void print(List<MemberStatus> members) {
        String form = "%-24s %7s %9s %9s %9s %6s %6s  %s";
        Console.line(console.out, form, "member", "threads", "memory", "heap", "in use", "solves", "load", "version");
        for (MemberStatus member : members) {
            Console.line(
                    console.out,
                    form,
                    member.address(),
                    member.threads(),
                    Bytes.format((double) member.memoryBytes()),
                    Bytes.format((double) member.heapBytes()),
                    Bytes.format((double) member.usedBytes()),
                    member.solves(),
                    String.format(Locale.ROOT, "%.2f", member.load()),
                    member.version());
        }
    }
}
