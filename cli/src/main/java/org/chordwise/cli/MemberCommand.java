package org.chordwise.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.chordwise.distributed.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "member", sortOptions = false, description = "Work for the solves of a cluster, until stopped.")
final class MemberCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solve. Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(
            names = "--memory-limit",
            paramLabel = "MB",
            description = "Refuse a share that needs more. Default: what is available.")
    @Nullable
    Double megabytes;

    @Option(
            names = "--until-input-ends",
            description = "Stop when standard input is closed, as it is when the parent dies.")
    boolean untilInputEnds;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    MemberCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (untilInputEnds) {
            // Watched from the start, since the parent may die while this member is still joining.
            Thread watcher = new Thread(this::haltWhenInputEnds, "chordwise-parent");
            watcher.setDaemon(true);
            watcher.start();
        }
        try (Cluster cluster = network.builder(threads, megabytes).start()) {
            console.out.println("listening on " + cluster.address() + ", with "
                    + cluster.members().size() + " in the cluster");
            new CountDownLatch(1).await();
        }
        return Main.ANSWER;
    }

    private void haltWhenInputEnds() {
        try {
            console.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            console.complain("standard input failed: " + e.getMessage());
        }
        Runtime.getRuntime().halt(Main.ANSWER);
    }
}
