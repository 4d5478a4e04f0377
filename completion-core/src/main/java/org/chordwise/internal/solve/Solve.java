package org.chordwise.internal.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Run;
import org.chordwise.internal.proof.SolveProver;
import org.chordwise.internal.schedule.Schedule;
import org.chordwise.internal.schedule.ScheduleStage;
import org.chordwise.internal.verdict.Verdict;
import org.chordwise.linalg.memory.Bytes;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** One solve: it runs the stages of the schedule until the problem is settled, proves the bound, and gives the outcome. */
public final class Solve {
    private final SolveRequest request;
    private final Worker worker;
    private final Journal journal;
    private final Verdict verdict;
    private final SolveProver prover;

    private Solve(SolveRequest request, Worker worker, double cutoff, Consumer<Report> listener) {
        this.request = request;
        this.worker = worker;
        journal = new Journal(request, listener);
        verdict = new Verdict(request.problem(), request.settings().tolerance(), cutoff, journal::method);
        prover = request.prover(worker);
    }

    /** Takes the cutoff in the sign of the standard form, or −∞. */
    public static Outcome run(
            Sdp sdp, Options options, double cutoff, @Nullable WarmStart start, Consumer<Report> listener) {
        if (options.checkpoints() != null) {
            try {
                options.checkpoints().destination().requireWritable();
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
        try (SolveRequest request = SolveRequest.started(sdp, options, start);
                ThreadPool threads = request.openThreads()) {
            return new Solve(request, threads, cutoff, listener).run();
        }
    }

    private Outcome run() {
        Run.Reason last;
        try {
            last = run(Schedule.of(request));
        } catch (StopSignal.Stopped e) {
            last = request.stopReason();
        }
        request.memory.endMainWork();
        request.enter(Phase.PROOF);
        request.stop.suspendFor(() -> verdict.prove(prover));
        return journal.outcome(verdict.answer(last));
    }

    /** Returns why the last stage that ran has ended. */
    private Run.Reason run(Schedule schedule) {
        ScheduleStage stage = schedule.stage(0).orElseThrow();
        for (int next = 1; ; next++) {
            Run.Reason reason = run(stage);
            boolean answered = verdict.settledBy().isPresent() || verdict.hasRay() || reason == Run.Reason.CONVERGED;
            Optional<ScheduleStage> following =
                    answered ? Optional.empty() : schedule.stage(next).filter(this::couldImprove);
            if (following.isEmpty()) {
                return reason;
            }
            stage = following.get();
        }
    }

    /** A point in hand is worth more than a refusal, and a near-optimal one more than a fallback's. */
    private boolean couldImprove(ScheduleStage stage) {
        return Double.isInfinite(verdict.error())
                || (stage.fits(request) && !(stage.isFallback() && verdict.error() <= Incumbent.NEAR_OPTIMAL));
    }

    private Run.Reason run(ScheduleStage stage) {
        Estimate estimate = stage.estimate();
        if (!request.fits(estimate.bytes())) {
            StringJoiner cause =
                    new StringJoiner(". ").add("the limit is " + Bytes.format((double) request.memory.limit()));
            estimate.warnings().forEach(cause::add);
            throw new ProblemTooLargeException(cause.toString(), estimate.bytes());
        }
        Context context = new StageContext(request, journal, stage, worker, verdict, prover);
        stage.warnings().forEach(context::warn);
        context.reserve(estimate.bytes());
        return journal.run(
                estimate.chosen().method(), "", () -> stage.proposal().run(context));
    }
}
