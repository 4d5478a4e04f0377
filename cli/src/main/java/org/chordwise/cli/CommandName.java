package org.chordwise.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The commands, with what their help says of each. */
enum CommandName {
    SOLVE(
            "Semidefinite programs",
            "Solve a problem from an SDPA, CBF or SeDuMi file.",
            "problem.dat-s --time-limit 60 --solution problem.sol"),
    MAXCUT("Graphs and binary problems", "Bound and find a maximum cut.", "graph.txt --solution sides.txt"),
    THETA(null, "Bound and find a largest stable set, by the Lovasz number.", "graph.txt --clique --exact"),
    BISECT(null, "Bound and find a minimum bisection.", "graph.txt --time-limit 10 --solution halves.txt"),
    PARTITION(
            null,
            "Partition into balanced parts for the processors of a hypercube.",
            "graph.txt --parts 4 --solution parts.txt"),
    QUBO(
            null,
            "Bound and find the optimum of a QUBO, or of an LP file with binary variables.",
            "model.lp --exact --time-limit 60"),
    INSPECT(
            "Tools",
            "Show the plan for a problem, with its predicted time and memory, or how a graph is read.",
            "problem.dat-s --picture pattern.svg"),
    CONVERT(null, "Write a problem as an SDPA, CBF or SeDuMi file.", "problem.mat problem.cbf"),
    GENERATE(null, "Write a test problem in SDPA's sparse format.", "cut 10 30 --output problem.dat-s"),
    MEMBER(null, "Work for the solves of a cluster, until the process is ended.", "--port 5701 --threads 4"),
    CLUSTER(null, "Show the members of a running cluster.", "status --join 127.0.0.1:5701"),
    SERVE(
            null,
            "Run the online solver: a web page and an HTTP API, with accounts and a queue.",
            "--data jobs --port 8080");

    /** The heading that starts with this command, if one does. */
    private final @Nullable String heading;

    final String description;
    private final String exampleArguments;

    CommandName(@Nullable String heading, String description, String exampleArguments) {
        this.heading = heading;
        this.description = description;
        this.exampleArguments = exampleArguments;
    }

    String example() {
        return "chordwise " + Names.of(this) + " " + exampleArguments;
    }

    static void printOverview(PrintWriter out) {
        out.println("Usage: chordwise COMMAND [OPTION...]");
        out.println("Solves semidefinite programs, and the combinatorial problems that they bound.");
        for (CommandName name : values()) {
            if (name.heading != null) {
                Help.printHeading(name.heading, out);
            }
            Help.printTerm(Names.of(name), name.description, out);
        }
        Help.printTerm("sdpa, csdp", "Stand in for those programs, with their arguments and output.", out);
        Help.printTerm("help COMMAND", "List a command's options, as --help after it does.", out);
        Help.printTerm("--version", "Print the version.", out);
        Help.printHeading("Example", out);
        out.println("    chordwise generate graph 100 500 | chordwise maxcut -");
    }
}
