package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.chordwise.DimacsErrors;
import org.chordwise.Progress;
import org.chordwise.exact.ExactProgress;
import org.jspecify.annotations.Nullable;

/** The options for a person or a program that follows a solve. */
final class WatchOptions {
    private final Console console;
    private final boolean table;
    private final @Nullable Path progressFile;
    private final Lifeline lifeline;
    private boolean progressFailed;

    WatchOptions(Arguments arguments, Console console) {
        this.console = console;
        table = arguments
                .under(Help.Section.OUTPUT)
                .flag("--table", "With --json, still print the iterations on standard error.");
        progressFile =
                arguments.path("--progress", "OUT", "Append a line of JSON to this file for each line of the table.");
        lifeline = new Lifeline(arguments, console);
    }

    /** Called first of all. */
    void begin(Outputs outputs) throws IOException {
        lifeline.hold();
        outputs.require(progressFile);
    }

    /** Whether anything listens to the solve. */
    boolean isFollowed(CommonOptions common) {
        return !common.json || table || progressFile != null;
    }

    Consumer<Progress> iterations(CommonOptions common, FileTerms terms) {
        Consumer<Progress> shown = common.json && !table ? progress -> {} : new IterationTable(console.err, terms);
        return progressFile == null
                ? shown
                : shown.andThen(progress -> {
                    DimacsErrors errors = progress.errors();
                    Map<String, Object> line = new LinkedHashMap<>();
                    line.put("iteration", progress.iteration());
                    line.put("primalObjective", terms.primalObjective(progress));
                    line.put("dualObjective", terms.dualObjective(progress));
                    line.put("primalResidual", terms.primalResidual(errors));
                    line.put("dualResidual", terms.dualResidual(errors));
                    line.put("gap", errors.gap());
                    append(line, progress.seconds());
                });
    }

    Consumer<ExactProgress> nodes(CommonOptions common) {
        Consumer<ExactProgress> shown = common.json && !table ? progress -> {} : new SearchTable(console.err);
        return SearchTable.thinned(
                progressFile == null
                        ? shown
                        : shown.andThen(progress -> {
                            Map<String, Object> line = new LinkedHashMap<>();
                            line.put("nodes", progress.nodes());
                            line.put("openNodes", progress.openNodes());
                            line.put("value", progress.value());
                            line.put("bound", progress.bound());
                            append(line, progress.seconds());
                        }));
    }

    /** A file that fails does not stop the solve. */
    private void append(Map<String, Object> line, double seconds) {
        if (progressFile != null && !progressFailed) {
            line.put("seconds", seconds);
            try {
                Files.writeString(
                        progressFile, Json.of(line) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                progressFailed = true;
                console.warn(progressFile + " could not be written: " + e.getMessage());
            }
        }
    }
}
