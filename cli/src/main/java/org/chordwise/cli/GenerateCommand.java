package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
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
            "  narrow-cut W N  max-cut on a shuffled random graph of bandwidth W"
        })
final class GenerateCommand implements Callable<Integer> {
    private enum Family {
        CUT,
        CLIQUE,
        NORM,
        NARROW_CUT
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
        Problem problem = switch (Names.parse(Family.class, "family", family)) {
            case CUT -> Families.latticeCut(sizes[0], sizes[1], seed);
            case CLIQUE -> Families.latticeClique(sizes[0], sizes[1]);
            case NORM -> Families.normMinimisation(sizes[0], sizes[1], seed);
            case NARROW_CUT -> Families.narrowCut(sizes[0], sizes[1], seed);
        };
        if (output == null) {
            SdpaFile.write(problem, console.out);
        } else {
            SdpaFile.write(problem, output);
        }
        return Main.ANSWER;
    }
}
