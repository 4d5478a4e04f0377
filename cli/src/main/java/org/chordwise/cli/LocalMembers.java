package org.chordwise.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chordwise.InvalidInputException;
import org.chordwise.distributed.Cluster;
import org.jspecify.annotations.Nullable;

/** The command's own member, and the processes that it starts. Each of those ends when its standard input does. */
final class LocalMembers implements AutoCloseable {
    /** How the options for Java begin that a member takes over. An agent or a debugger is not among them. */
    private static final List<String> INHERITED_OPTIONS =
            List.of("-X", "-D", "--enable-native-access", "--sun-misc-unsafe-memory-access");

    /** Each is a JVM of some hundred megabytes. */
    private static final int MOST_PROCESSES = 64;

    private static final Duration JOINING = Duration.ofSeconds(30);
    private static final Duration JOINING_EACH = Duration.ofSeconds(10);

    final Cluster cluster;
    private final List<Process> processes = new ArrayList<>();

    /** Waits for the members no longer than the command's time limit allows. */
    LocalMembers(NetworkOptions network, @Nullable Integer members, CommonOptions common, Console console)
            throws IOException {
        boolean joining = !network.others.isEmpty();
        int count = members != null ? members : 2;
        if (count < 1 || (!joining && count > MOST_PROCESSES)) {
            throw new InvalidInputException(
                    "--members must be at least 1, and at most " + MOST_PROCESSES + " on one machine, and is " + count);
        }
        Cluster.Builder builder = network.builder(common.threads, common.megabytes);
        cluster = (joining && !common.json ? builder.listener(console::complain) : builder).start();
        boolean complete = false;
        try {
            while (!joining && processes.size() < count - 1) {
                processes.add(new ProcessBuilder(command(network, common))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
            }
            cluster.awaitMembers(
                    count,
                    joining
                            ? console.withinTimeLimit(JOINING)
                            : JOINING.plus(JOINING_EACH.multipliedBy(processes.size())));
            complete = true;
        } catch (InterruptedException e) {
            throw new java.io.InterruptedIOException("interrupted while the members were starting");
        } finally {
            if (!complete) {
                close();
            }
        }
    }

    private List<String> command(NetworkOptions network, CommonOptions common) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> INHERITED_OPTIONS.stream().anyMatch(option::startsWith))
                .forEach(command::add);
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "member",
                "--until-input-ends",
                "--quiet"));
        command.addAll(network.forProcessJoining(cluster.address()));
        if (common.threads != null) {
            command.add("--threads=" + common.threads);
        }
        if (common.megabytes != null) {
            command.add("--memory-limit=" + common.megabytes);
        }
        return command;
    }

    @Override
    public void close() {
        processes.forEach(Process::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
        cluster.close();
    }
}
