package org.chordwise.internal.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.chordal.OrderingCheckpoint;
import org.chordwise.internal.proof.SolveProver;
import org.chordwise.internal.schedule.Escalation;
import org.chordwise.internal.schedule.Schedule;
import org.chordwise.internal.schedule.ScheduleStage;
import org.chordwise.internal.verdict.Answer;
import org.chordwise.internal.verdict.Doubts;
import org.chordwise.internal.verdict.Verdict;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** One solve: it runs the stages of the schedule until the problem is settled, proves the bound, and gives the outcome. */
public final class Solve {
    private final SolveRequest request;
    private final Magnified units;
    private final Worker worker;
    private final Journal journal;
    private final Verdict verdict;
    private final SolveProver prover;
    private final FinishingTime finishing;

    private Solve(SolveRequest request, Magnified units, Worker worker, double cutoff, Consumer<Report> listener) {
        this.request = request;
        this.units = units;
        this.worker = worker;
        journal = new Journal(request, units, listener);
        prover = request.prover(worker);
        finishing = new FinishingTime(request, prover);
        verdict = new Verdict(
                request.problem(),
                request.settings(),
                units.objective(cutoff),
                units.growthOfRays(),
                prover,
                journal::method);
    }

    /** Takes the sign of the user's objective, and the cutoff in the sign of the standard form, or −∞. */
    public static Outcome run(
            Sdp sdp,
            double sign,
            Framing framing,
            Options options,
            double cutoff,
            @Nullable WarmStart start,
            Consumer<Report> listener) {
        if (options.checkpoints() != null) {
            try {
                options.checkpoints().destination().requireWritable();
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
        Magnified units = new Magnified(sdp, options.settings());
        try (SolveRequest request = SolveRequest.started(units.sdp, units.options(options), units.start(start));
                ThreadPool threads = request.openThreads()) {
            return new Solve(request, units, threads, cutoff, listener).run(sign, framing);
        }
    }

    private Outcome run(double sign, Framing framing) {
        if (framing.exchanged()) {
            prover.boundComesFromPrimal();
        }
        Settings settings = request.settings();
        if (!request.fits(0)) {
            throw request.refusal(0, List.of("That is for its data alone"));
        }
        // A precision that cannot be had is refused before any time goes into its start.
        if (settings.asksForDigits()) {
            request.stagesWithMoreDigits().forEach(this::requireRoom);
        }
        Answer answer = answerAfter(() -> run(Schedule.of(request)));
        if (allowedSeconds(answer) > 0 || (settings.asksForDigits() && answer.status() == Status.BOUND_CONVERGED)) {
            for (ScheduleStage stage : request.stagesWithMoreDigits()) {
                if (Escalation.runs(stage, allowedSeconds(answer), settings)) {
                    answer = withMoreDigits(stage, answer);
                }
            }
        }
        if (settings.method() == Method.AUTO && settings.members() > 1) {
            journal.noteIfIdle(settings.members());
        }
        Answer restored = units.restored(answer);
        return journal.outcome(
                restored,
                Doubts.of(restored, settings.keepsDigits() ? settings.preciseTolerance() : settings.tolerance(), sign));
    }

    private double allowedSeconds(Answer answer) {
        return Escalation.allowedSeconds(answer, request.settings());
    }

    /** A limit that cuts short a stage that nobody asked for does not take away the status before it. */
    private Answer withMoreDigits(ScheduleStage stage, Answer before) {
        Answer after = answerAfter(() -> run(stage));
        boolean optional =
                before.status().isAnswer() && !request.settings().keepsDigits() && after.status() != Status.CANCELLED;
        return optional && !after.status().isAnswer() ? verdict.answer(Run.Reason.STALLED) : after;
    }

    private Answer answerAfter(Supplier<Run.Reason> stages) {
        Run.Reason last;
        try {
            last = OrderingCheckpoint.during(request.stop::check, stages);
        } catch (StopSignal.Stopped e) {
            last = request.stopReason();
        }
        boolean stopped = last == Run.Reason.TIME_LIMIT || last == Run.Reason.CANCELLED;
        request.memory.endMainWork();
        request.enter(Phase.PROOF);
        request.stop.suspendFor(() -> verdict.prove(stopped));
        return verdict.answer(last);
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

    private void requireRoom(ScheduleStage stage) {
        Estimate estimate = stage.estimate();
        if (!request.fits(estimate.bytes())) {
            throw request.refusal(estimate.bytes(), estimate.warnings());
        }
    }

    private Run.Reason run(ScheduleStage stage) {
        requireRoom(stage);
        Estimate estimate = stage.estimate();
        prover.allowFor(estimate.seconds());
        request.checkStop();
        Context context = new StageContext(request, journal, stage, worker, verdict, prover, finishing);
        stage.warnings().forEach(context::warn);
        context.reserve(estimate.bytes());
        return journal.run(
                estimate.chosen().method(), "", () -> stage.proposal().run(context));
    }
}
