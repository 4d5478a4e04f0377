package org.chordwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.chordwise.ReadLimits;
import org.chordwise.exact.BinaryProblem;
import org.chordwise.exact.ExactResult;
import org.chordwise.exact.QuboFile;
import org.jspecify.annotations.Nullable;

/** A binary quadratic problem in, and a bound and a solution out. */
final class QuboCommand implements Command {
    /** Posing takes about as long as reading, so it is held to the same deadline. */
    private record Posed(QuboFile file, BinaryProblem problem) {}

    private final Arguments arguments;
    private final Console console;
    private final boolean maximize;
    private final @Nullable Path solutionFile;
    private final WatchOptions watch;
    private final ExactOptions search;
    private final CommonOptions common;
    private final LimitOptions limits;
    private final ClusterOptions cluster;

    QuboCommand(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        arguments.expect(
                "FILE", "Biq Mac's sparse format, qbsolv's, or an LP file; plain or gzipped, or - for standard input.");
        maximize = arguments.flag(
                "--maximize", "The greatest value. Default: the least, unless an LP file says otherwise.");
        solutionFile = arguments
                .under(Help.Section.OUTPUT)
                .path("--solution", "OUT", "Write a line 'variable value' for each variable.");
        watch = new WatchOptions(arguments, console);
        search = new ExactOptions(arguments);
        common = new CommonOptions(arguments, Arguments.none());
        limits = new LimitOptions(arguments, Arguments.none());
        cluster = new ClusterOptions(arguments, console);
    }

    @Override
    public int run() throws IOException {
        String name = arguments.operand(0);
        Outputs outputs = new Outputs(name);
        watch.begin(outputs);
        search.check(outputs);
        outputs.require(solutionFile);
        console.limitReading(common, limits.seconds);
        Posed posed = console.read(name, this::read);
        QuboFile file = posed.file();
        BinaryProblem problem = posed.problem();
        file.notes().forEach(note -> console.complain("note: " + note));
        ExactResult result = search.solve(problem, common, limits, cluster, watch, console);
        if (result.hasSolution()) {
            outputs.attemptLabels(solutionFile, file::name, result.labels());
        }
        print(file, result);
        outputs.throwFailures();
        return search.exitCode(result);
    }

    private Posed read(InputStream in, String name, ReadLimits readLimits) throws IOException {
        QuboFile file = QuboFile.read(in, name, readLimits);
        return new Posed(file, maximize ? file.maximized() : file.problem());
    }

    private void print(QuboFile file, ExactResult result) {
        if (common.json) {
            ExactReport.printJson(result, json(file), console);
        } else {
            describe(file, console);
            ExactReport.print(result, console);
        }
    }

    /** The file as it was read. */
    static Map<String, @Nullable Object> json(QuboFile file) {
        Map<String, @Nullable Object> input = new LinkedHashMap<>();
        input.put("format", file.format());
        input.put("variables", file.problem().variables());
        input.put("notes", file.notes());
        return input;
    }

    static void describe(QuboFile file, Console console) {
        Console.line(
                console.out,
                "problem           %s, %d variables",
                file.format(),
                file.problem().variables());
    }
}
