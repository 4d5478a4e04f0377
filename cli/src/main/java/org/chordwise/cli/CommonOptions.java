package org.chordwise.cli;

import org.chordwise.Method;
import org.chordwise.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that plans or solves. */
final class CommonOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (the default), interior, completion, dense, conversion, low-rank, bundle or subspace.")
    String method = "auto";

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(
            names = "--memory-limit",
            paramLabel = "MB",
            description = "Refuse a plan that needs more. Default: what is available.")
    @Nullable
    Double megabytes;

    @Option(
            names = "--trace-bound",
            paramLabel = "T",
            description = "For the bundle method: a bound on the trace of an optimal X.")
    @Nullable
    Double traceBound;

    @Option(names = "--json", description = "Print one JSON object, and no table.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    Solver.Builder builder() {
        Solver.Builder builder = Solver.builder().method(Names.parse(Method.class, "method", method));
        if (threads != null) {
            builder.threads(threads);
        }
        if (megabytes != null) {
            builder.memoryLimit((long) (megabytes * 1e6));
        }
        if (traceBound != null) {
            builder.traceBound(traceBound);
        }
        return builder;
    }
}
