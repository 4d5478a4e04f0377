package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.chordwise.relaxations.Bisection;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.MaxCut;
import org.chordwise.relaxations.Partition;
import org.chordwise.relaxations.Relaxation;
import org.chordwise.relaxations.Theta;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The four commands on graphs. */
final class GraphCommands {
    private GraphCommands() {}

    @Command(name = "maxcut", sortOptions = false, description = "Bound and find a maximum cut.")
    static final class MaxCutCommand extends GraphCommand {
        MaxCutCommand(Console console) {
            super(console);
        }

        @Override
        Relaxation relaxation(GraphFile graph, Outputs outputs) {
            return MaxCut.of(graph.graph());
        }
    }

    @Command(
            name = "theta",
            sortOptions = false,
            description = "Bound and find a largest stable set, by the Lovasz number.")
    static final class ThetaCommand extends GraphCommand {
        @Option(names = "--clique", description = "A largest clique, and not a stable set.")
        boolean clique;

        ThetaCommand(Console console) {
            super(console);
        }

        @Override
        Relaxation relaxation(GraphFile graph, Outputs outputs) {
            return clique ? Theta.clique(graph.graph()) : Theta.stableSet(graph.graph());
        }
    }

    @Command(name = "bisect", sortOptions = false, description = "Bound and find a minimum bisection.")
    static class BisectCommand extends GraphCommand {
        @Option(
                names = "--preferences",
                paramLabel = "FILE",
                description = "Lines 'vertex d': the vertex costs d less in an odd part than in an even one.")
        @Nullable
        Path preferenceFile;

        BisectCommand(Console console) {
            super(console);
        }

        final double[] preferences(GraphFile graph, Outputs outputs) throws IOException {
            outputs.protect(preferenceFile);
            return preferenceFile == null
                    ? new double[graph.graph().vertices()]
                    : graph.readVertexValues(preferenceFile);
        }

        @Override
        Relaxation relaxation(GraphFile graph, Outputs outputs) throws IOException {
            return Bisection.of(graph.graph(), preferences(graph, outputs));
        }
    }

    @Command(
            name = "partition",
            sortOptions = false,
            description = "Partition into balanced parts for the processors of a hypercube.")
    static final class PartitionCommand extends BisectCommand {
        @Option(names = "--parts", paramLabel = "K", description = "The number of parts. Default: 2.")
        int parts = 2;

        PartitionCommand(Console console) {
            super(console);
        }

        @Override
        Relaxation relaxation(GraphFile graph, Outputs outputs) throws IOException {
            return Partition.of(graph.graph(), parts, preferences(graph, outputs));
        }
    }
}
