package org.chordwise.cli;

import java.io.IOException;
import java.util.function.Function;
import org.chordwise.Solver;
import org.chordwise.distributed.PrimalDirection;
import org.chordwise.distributed.Rows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that spread a solve over a cluster. */
final class ClusterOptions {
    @Option(
            names = "--members",
            paramLabel = "N",
            description =
                    "Start N members on this machine, this process being one. With --join, wait until there are N.")
    @Nullable
    Integer members;

    @Option(
            names = "--rows",
            paramLabel = "WAY",
            description = "How members share heavy Schur rows: auto, hashed or simple.")
    String rows = "auto";

    @Option(names = "--dx", paramLabel = "WAY", description = "How members compute dX: auto, columns or tree.")
    String direction = "auto";

    @Mixin
    NetworkOptions network = new NetworkOptions();

    /** Solves with the builder, on a cluster if one is asked for. */
    <T> T solve(Solver.Builder builder, CommonOptions common, Function<Solver, T> solve) throws IOException {
        Rows rowWay = Names.parse(Rows.class, "way of --rows", rows);
        PrimalDirection directionWay = Names.parse(PrimalDirection.class, "way of --dx", direction);
        if (members == null && network.others.isEmpty()) {
            return solve.apply(builder.build());
        }
        try (LocalMembers started = new LocalMembers(network, members, common)) {
            return solve.apply(builder.members(started.cluster.members(rowWay, directionWay))
                    .build());
        }
    }
}
