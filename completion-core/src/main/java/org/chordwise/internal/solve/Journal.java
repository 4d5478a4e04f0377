package org.chordwise.internal.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chordwise.MemberReport;
import org.chordwise.Run;
import org.chordwise.internal.formats.CheckpointFile;
import org.chordwise.internal.verdict.Answer;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.model.Measures;

/** The records of one solve: its iterations, runs, warnings and members. It also tells the listener, and writes checkpoints. */
final class Journal {
    private final SolveRequest request;
    private final Magnified units;
    private final Consumer<Report> listener;
    private final Measures.Scales scales;
    private final List<Run> runs = new ArrayList<>();

    // A cluster adds to these from any thread.
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, MemberReport> members = new LinkedHashMap<>();

    private String method = "none";
    private int iterations;
    private double lastSaved;

    Journal(SolveRequest request, Magnified units, Consumer<Report> listener) {
        this.units = units;
        this.request = request;
        this.listener = listener;
        scales = units.scales();
        iterations = request.start().isPresent() ? request.start().get().iterations() : 0;
    }

    /** Those of all runs so far, and those before a checkpoint. */
    int iterations() {
        return iterations;
    }

    /** The name of the current run. */
    String method() {
        return method;
    }

    /** Makes a run and records it, also if it is stopped. One that records runs within itself is left out for those. */
    Run.Reason run(String name, String detail, Supplier<Run.Reason> run) {
        int runsBefore = runs.size();
        int iterationsBefore = iterations;
        double began = request.stop.seconds();
        method = name;
        Consumer<Run.Reason> recorder = reason -> {
            if (runs.size() == runsBefore) {
                runs.add(new Run(name, detail, reason, iterations - iterationsBefore, request.stop.seconds() - began));
            }
        };
        try {
            Run.Reason reason = run.get();
            recorder.accept(reason);
            return reason;
        } catch (StopSignal.Stopped e) {
            recorder.accept(request.stopReason());
            throw e;
        }
    }

    void report(Measures own, double primalStep, double dualStep) {
        tell(units.restored(own), primalStep, dualStep);
    }

    /** An estimate can miss any deficit, so the dual error is never shown as within the tolerance. The residual is deficit · I. */
    void reportUnproved(Measures own, double deficit) {
        Measures measures = units.restored(own.withDualResidual(
                deficit * Math.sqrt((double) request.problem().order())));
        double least = 2 * request.settings().tolerance() * scales.dual();
        tell(measures.withDualResidual(Math.max(least, measures.dualResidual())), 1, 1);
    }

    private void tell(Measures measures, double primalStep, double dualStep) {
        iterations += primalStep > 0 ? 1 : 0;
        listener.accept(new Report(
                iterations, measures, measures.errors(scales), primalStep, dualStep, request.stop.seconds()));
    }

    /** A failure is only a warning, since the solve is worth more. */
    void checkpoint(boolean evenIfNotDue, Supplier<List<Context.Section>> sections) {
        Checkpoints checkpoints = request.options.checkpoints();
        if (checkpoints != null && (evenIfNotDue || request.stop.seconds() - lastSaved >= checkpoints.interval())) {
            List<Context.Section> content = new ArrayList<>(sections.get());
            content.set(0, units.restored(content.get(0)));
            try {
                checkpoints.destination().write(out -> CheckpointFile.write(out, iterations, content));
            } catch (IOException e) {
                warn("No checkpoint was written: " + e.getMessage());
            }
            lastSaved = request.stop.seconds();
        }
    }

    /** The logger is looked up late: finding one costs a short solve a tenth of its time. */
    synchronized void warn(String sentence) {
        if (warnings.add(sentence)) {
            System.getLogger("org.chordwise").log(System.Logger.Level.WARNING, sentence);
        }
    }

    synchronized void addReport(String member, MemberReport report) {
        members.merge(
                member,
                report,
                (a, b) -> new MemberReport(
                        a.work() + b.work(),
                        a.columns() + b.columns(),
                        Math.max(a.schurBytes(), b.schurBytes()),
                        a.sentBytes() + b.sentBytes()));
    }

    /** Says so if the members have had no part in the solve, and lists them with no work. */
    synchronized void noteIfIdle(int count) {
        if (members.isEmpty()) {
            warn(
                    "The other members were left idle, since they would not have made this solve faster. Name a method to use them anyway");
            IntStream.range(0, count).forEach(rank -> addReport("idle " + rank, new MemberReport(0, 0, 0, 0)));
        }
    }

    /** Takes what the answer does not promise. That is common, and part of the result, so it is not logged. */
    synchronized Outcome outcome(Answer answer, Optional<String> doubt) {
        doubt.ifPresent(warnings::add);
        return new Outcome(
                answer,
                iterations,
                request.stop.seconds(),
                request.phases.seconds(),
                List.copyOf(runs),
                List.copyOf(warnings),
                List.copyOf(members.values()),
                request.analyses());
    }
}
