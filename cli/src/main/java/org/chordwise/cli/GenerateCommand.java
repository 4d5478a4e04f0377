package org.chordwise.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.internal.io.WholeFile;
import org.chordwise.testproblems.Families;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        sortOptions = false,
        description = "Write a test problem in SDPA's sparse format.",
        footer = {
            "Families:",
            "  cut P Q         max-cut on a lattice: n = m = PQ",
            "  clique P Q      the theta number of a lattice, which is PQ/2 rounded up",
            "  norm P Q        the least norm of a sum of P x Q matrices: n = P + Q, m = 11",
            "  narrow-cut W N  max-cut on a shuffled random graph of bandwidth W",
            "  theta N M       the theta number of a random graph with M edges",
            "  blocks N M      four random blocks of order N, with M constraints",
            "  graph N M       that random graph itself, in Gset's format"
        })
final class GenerateCommand implements Callable<Integer> {
    private enum Family {
        CUT,
        CLIQUE,
        NORM,
        NARROW_CUT,
        THETA,
        BLOCKS,
        GRAPH
    }

    private final Console console;

    @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families below.")
    String family = "";

    @Parameters(index = "1..2", arity = "2", paramLabel = "SIZE", description = "The family's two sizes.")
    int[] sizes = {};

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers. Default: 1.")
    long seed = 1;

    @Option(names = "--output", paramLabel = "OUT", description = "Write to this file, and not to standard output.")
    @Nullable
    Path output;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        WholeFile.Content<Writer> content = switch (Names.parse(Family.class, "family", family)) {
            case CUT -> of(Families.latticeCut(sizes[0], sizes[1], seed));
            case CLIQUE -> of(Families.latticeClique(sizes[0], sizes[1]));
            case NORM -> of(Families.normMinimisation(sizes[0], sizes[1], seed));
            case NARROW_CUT -> of(Families.narrowCut(sizes[0], sizes[1], seed));
            case THETA -> of(Families.randomTheta(sizes[0], sizes[1], seed));
            case BLOCKS -> of(Families.randomBlocks(sizes[0], sizes[1], seed));
            case GRAPH -> graph();
        };
        if (output == null) {
            content.writeTo(console.out);
        } else {
            WholeFile.writeText(output, content);
        }
        return Main.ANSWER;
    }

    private static WholeFile.Content<Writer> of(Problem problem) {
        return out -> SdpaFile.write(problem, out);
    }

    private WholeFile.Content<Writer> graph() {
        StringBuilder text = new StringBuilder(sizes[0] + " " + sizes[1] + "\n");
        Families.randomGraph(
                sizes[0],
                sizes[1],
                seed,
                (u, v) -> text.append(u + 1).append(' ').append(v + 1).append(" 1\n"));
        return out -> out.append(text);
    }
}
