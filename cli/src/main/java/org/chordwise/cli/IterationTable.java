package org.chordwise.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.chordwise.DimacsErrors;
import org.chordwise.Progress;

/** Prints a line for each iteration as it ends. */
final class IterationTable implements Consumer<Progress> {
    private final PrintWriter out;
    private final FileTerms terms;
    private boolean started;

    IterationTable(PrintWriter out, FileTerms terms) {
        this.out = out;
        this.terms = terms;
    }

    @Override
    public void accept(Progress progress) {
        if (!started) {
            out.println(
                    "iter  primal objective    dual objective  primal res  dual res       gap  steps       seconds");
            started = true;
        }
        DimacsErrors errors = progress.errors();
        Console.line(
                out,
                "%4d  %16.8e  %16.8e  %10.1e  %8.1e  %8.1e  %.2f %.2f  %8.2f",
                progress.iteration(),
                terms.primalObjective(progress),
                terms.dualObjective(progress),
                terms.primalResidual(errors),
                terms.dualResidual(errors),
                errors.gap(),
                terms.primalStep(progress),
                terms.dualStep(progress),
                progress.seconds());
    }
}
