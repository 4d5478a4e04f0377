package org.chordwise.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chordwise.Members;
import org.chordwise.Solver;
import org.chordwise.distributed.PrimalDirection;
import org.chordwise.distributed.Rows;
import org.jspecify.annotations.Nullable;

/** The options that spread a solve over a cluster. */
final class ClusterOptions {
    final @Nullable Integer members;
    final Rows rows;
    final PrimalDirection direction;
    final NetworkOptions network;

    private final Console console;

    ClusterOptions(Arguments arguments, Console console) {
        this.console = console;
        members = arguments
                .under(Help.Section.CLUSTER)
                .integer(
                        "--members",
                        "N",
                        "Start N members on this machine, this process being one. With --join, wait until there are N.");
        rows = arguments.choice("--rows", Rows.class, "How members share heavy Schur rows: auto, hashed or simple.");
        direction = arguments.choice("--dx", PrimalDirection.class, "How members compute dX: auto, columns or tree.");
        network = new NetworkOptions(arguments);
    }

    /** Work that may use the members of a cluster. */
    @FunctionalInterface
    interface Work<T> {
        T on(Optional<Members> members) throws IOException;
    }

    /** Solves with the builder, on a cluster if one is asked for. */
    <T> T solve(Solver.Builder builder, CommonOptions common, Function<Solver, T> solve) throws IOException {
        return run(
                common,
                found -> solve.apply(found.map(builder::members).orElse(builder).build()));
    }

    <T> T run(CommonOptions common, Work<T> work) throws IOException {
        if (members == null && network.others.isEmpty()) {
            return work.on(Optional.empty());
        }
        try (LocalMembers started = new LocalMembers(network, members, common, console)) {
            return work.on(Optional.of(started.cluster.members(rows, direction)));
        }
    }
}
