package org.chordwise.internal.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chordwise.MemberReport;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Status;
import org.chordwise.internal.formats.CheckpointFile;
import org.chordwise.internal.ipm.Phases;
import org.chordwise.internal.model.WarmStart;
import org.chordwise.internal.plan.Analyses;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.linalg.memory.Bytes;
import org.chordwise.linalg.memory.Memory;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.text.WholeFile;
import org.jspecify.annotations.Nullable;

/** One solve: what its methods share, and the way from a problem to its outcome. */
public final class Solve {
    public final Sdp sdp;
    public final Settings settings;
    public final StopSignal stop;
    public final Phases phases = new Phases();
    public final Incumbent incumbent;
    public final Worker worker;
    public final Prover prover;
    public final @Nullable WarmStart warmStart;
    final Analyses analyses;
    private final Consumer<Report> listener;
    private final int earlierIterations;
    private final Map<String, MemberReport> members = new LinkedHashMap<>();
    private int iterations;
    private double lastSaved;

    private Solve(
            Sdp sdp,
            Settings settings,
            double cutoff,
            @Nullable WarmStart warmStart,
            Consumer<Report> listener,
            StopSignal stop,
            Worker worker) {
        this.sdp = sdp;
        this.settings = settings;
        this.warmStart = warmStart;
        this.listener = listener;
        this.stop = stop;
        this.worker = worker;
        incumbent = new Incumbent(sdp, settings.tolerance(), cutoff);
        Analyses earlier = warmStart == null ? null : warmStart.earlier();
        analyses = earlier == null ? new Analyses() : new Analyses(earlier);
        prover = new Prover(sdp, settings, analyses);
        earlierIterations = warmStart == null ? 0 : warmStart.iterations();
    }

    /** Takes the cutoff in the sign of the standard form, or −∞. */
    public static Outcome run(
            Sdp sdp, Settings settings, double cutoff, @Nullable WarmStart start, Consumer<Report> listener) {
        if (settings.checkpoints() != null) {
            try {
                WholeFile.requireWritable(settings.checkpoints().file());
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
        StopSignal stop = new StopSignal(settings.timeLimit());
        try (ThreadPool pool = new ThreadPool(settings.threads(), stop)) {
            return new Solve(sdp, settings, cutoff, start, listener, stop, pool).run();
        }
    }

    public static Planner plan(Sdp sdp, Settings settings) {
        return new Planner(new Presolved(sdp, ray -> false).reduced(), settings, new Analyses());
    }

    private Outcome run() {
        Status stoppedBy;
        try {
            new Choice(this).run();
            stoppedBy = hasIterationsLeft() ? null : Status.ITERATION_LIMIT;
        } catch (StopSignal.Stopped e) {
            stoppedBy = stop.cancelled() ? Status.CANCELLED : Status.TIME_LIMIT;
        }
        stop.disarm();
        phases.enter(Phases.Phase.PROOF);
        incumbent.prove(prover, worker);
        return incumbent.outcome(stoppedBy, this);
    }

    /** The iterations so far, those before a checkpoint included. */
    int iterations() {
        return earlierIterations + iterations;
    }

    /** Gives the method that takes over the whole iteration limit. */
    void restartCount() {
        iterations = 0;
    }

    List<MemberReport> memberReports() {
        return List.copyOf(members.values());
    }

    /** The logger is looked up late: finding one costs a short solve a tenth of its time. */
    public static void log(System.Logger.Level level, String message) {
        System.getLogger("org.chordwise").log(level, message);
    }

    public boolean hasIterationsLeft() {
        return iterations < settings.iterationLimit();
    }

    /** Tells the listener of an iterate, and counts an iteration unless it is a starting point, with no step behind it. */
    public void report(Measures measures, double primalStep, double dualStep) {
        iterations += primalStep > 0 ? 1 : 0;
        listener.accept(new Report(
                iterations(),
                measures,
                measures.errors(incumbent.goal().scales()),
                primalStep,
                dualStep,
                stop.seconds()));
    }

    /** Writes a checkpoint, if there are any and one is due. A failure is logged, since the solve is worth more. */
    public void checkpoint(boolean evenIfNotDue, Supplier<List<CheckpointFile.Section>> sections) {
        Settings.Checkpoints checkpoints = settings.checkpoints();
        if (checkpoints != null && (evenIfNotDue || stop.seconds() - lastSaved >= checkpoints.interval())) {
            try {
                CheckpointFile.write(checkpoints.file(), iterations(), sections.get());
            } catch (IOException e) {
                log(System.Logger.Level.WARNING, "No checkpoint was written: " + e.getMessage());
            }
            lastSaved = stop.seconds();
        }
    }

    public void addReport(String member, MemberReport report) {
        members.merge(
                member,
                report,
                (a, b) -> new MemberReport(
                        a.work() + b.work(),
                        a.columns() + b.columns(),
                        Math.max(a.schurBytes(), b.schurBytes()),
                        a.sentBytes() + b.sentBytes()));
    }

    /** The refusal of a method that would not fit. */
    public ProblemTooLargeException tooLarge(double bytes, String advice) {
        return new ProblemTooLargeException(
                "the limit is " + Bytes.format((double) Memory.budget(settings.memoryLimit())) + advice, bytes);
    }
}
