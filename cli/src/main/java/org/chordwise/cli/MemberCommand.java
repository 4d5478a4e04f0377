package org.chordwise.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.chordwise.distributed.Cluster;
import org.jspecify.annotations.Nullable;

final class MemberCommand implements Command {

    private final Console console;
    private final NetworkOptions network;
    private final @Nullable Integer threads;
    private final @Nullable Double megabytes;
    private final Lifeline lifeline;
    private final boolean quiet;
    private final boolean cold;

    MemberCommand(Arguments arguments, Console console) {
        this.console = console;
        network = new NetworkOptions(arguments);
        threads = arguments
                .under(Help.Section.LIMITS)
                .integer("--threads", "N", "Threads for each solve. Default: one for each core.");
        megabytes =
                arguments.number("--memory-limit", "MB", "Refuse a share that needs more. Default: what is available.");
        lifeline = new Lifeline(arguments, console);
        cold = arguments.flag(
                "--no-warm-up", "Join at once, without first running a few small solves to compile the code.");
        quiet = arguments.under(Help.Section.OUTPUT).flag("--quiet", "Do not tell of members that come and go.");
    }

    @Override
    public int run() throws IOException {
        // Held from the start, since the parent may die while this member is still joining.
        lifeline.hold(Main.ANSWER);
        Cluster.Builder builder = network.builder(threads, megabytes).warmUp(!cold);
        try (Cluster cluster = (quiet ? builder : builder.listener(console::complain)).start()) {
            console.out.println("listening on " + cluster.address() + ", with "
                    + cluster.members().size() + " in the cluster");
            new CompletableFuture<Void>().join();
        }
        return Main.ANSWER;
    }
}
