package org.chordwise.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.chordwise.exact.ExactProgress;
import org.jspecify.annotations.Nullable;

/** Prints the progress of an exact search. */
final class SearchTable implements Consumer<ExactProgress> {
    /** Without a better solution, a line follows once the time has grown by this factor. */
    private static final double SPACING = 1.1;

    private final PrintWriter out;
    private boolean started;

    SearchTable(PrintWriter out) {
        this.out = out;
    }

    /** Passes on fewer and fewer of a long search's reports. */
    static Consumer<ExactProgress> thinned(Consumer<ExactProgress> listener) {
        return new Consumer<>() {
            private @Nullable ExactProgress last;

            @Override
            public void accept(ExactProgress progress) {
                if (last == null
                        || progress.value() != last.value()
                        || progress.openNodes() == 0
                        || progress.seconds() >= SPACING * last.seconds()) {
                    last = progress;
                    listener.accept(progress);
                }
            }
        };
    }

    @Override
    public void accept(ExactProgress progress) {
        if (!started) {
            started = true;
            Console.line(
                    out,
                    "%10s  %8s  %16s  %16s  %10s  %8s",
                    "nodes",
                    "open",
                    "value",
                    "bound",
                    "nodes left",
                    "seconds");
        }
        Console.line(
                out,
                "%10d  %8d  %16s  %16.10g  %10s  %8.2f",
                progress.nodes(),
                progress.openNodes(),
                Double.isFinite(progress.value()) ? String.format(Locale.ROOT, "%.10g", progress.value()) : "none",
                progress.bound(),
                Double.isFinite(progress.remainingNodes())
                        ? String.format(Locale.ROOT, "~%.0e", progress.remainingNodes())
                        : "?",
                progress.seconds());
    }
}
