package org.chordwise.internal.solve;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.chordwise.Status;
import org.chordwise.internal.formats.CheckpointFile;
import org.chordwise.internal.ipm.Goal;
import org.chordwise.internal.ipm.InteriorPoint;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.ipm.Monitor;
import org.chordwise.internal.ipm.Phases;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.schur.DenseSchur;
import org.chordwise.internal.schur.Distribution;
import org.chordwise.internal.schur.OrthogonalSchur;
import org.chordwise.internal.schur.SchurSystem;
import org.chordwise.internal.schur.SparseSchurProvider;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.memory.Memory;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.jspecify.annotations.Nullable;

/** One run of the loop on one plan. However it ends, the incumbent is offered its best iterate. */
final class Attempt implements Monitor.Referee {

    private final Solve solve;
    private final Reduction reduction;
    private final SolvePlan plan;
    private Runnable beforeVerdict = () -> {};

    /** Takes the way from the user's problem to the presolved one. */
    Attempt(Solve solve, Reduction reduction, SolvePlan plan) {
        this.solve = solve;
        this.reduction = reduction;
        this.plan = plan;
    }

    /** Runs from the guess, which is in the plan's terms, or else from a cold start. Returns the best iterate. */
    @Nullable
    Point run(Strategy strategy, @Nullable Guess guess) {
        solve.phases.enter(Phases.Phase.PLAN);
        try (Arena arena = new Arena()) {
            Iterate iterate = new Iterate(plan, arena, solve.worker);
            Monitor monitor = new Monitor(iterate, this, guess == null && strategy.startScale() < Strategy.FAR);
            try (LazySchur schur = new LazySchur(() -> schurSystem(iterate))) {
                // Undoing a conversion takes memory, and is nearly always the end. The Schur system makes room for it.
                beforeVerdict = plan.schur() == SchurKind.SPARSE ? schur::close : () -> {};
                if (guess == null) {
                    Start.cold(iterate, strategy);
                } else {
                    Start.warm(iterate, guess);
                }
                new InteriorPoint(iterate, schur, strategy, solve.phases).run(monitor);
                if (monitor.startWasTooNear() && solve.hasIterationsLeft()) {
                    handOver(monitor, false);
                    monitor = new Monitor(iterate, this, false);
                    Start.cold(iterate, strategy.further());
                    new InteriorPoint(iterate, schur, strategy, solve.phases).run(monitor);
                }
            } catch (StopSignal.Stopped e) {
                handOver(monitor, true);
                throw e;
            }
            return handOver(monitor, !solve.hasIterationsLeft());
        }
    }

    private SchurSystem schurSystem(Iterate iterate) {
        Distribution cluster = solve.settings.cluster();
        if (cluster != null) {
            return cluster.open(plan, iterate.blocks, solve.stop, solve::addReport);
        }
        int order = plan.sdp().constraints();
        return switch (plan.schur()) {
            case DENSE ->
                new DenseSchur(
                        iterate.blocks,
                        order,
                        solve.worker.threads(),
                        Memory.fits(
                                plan.bytes(solve.worker.threads(), 1) + LowerPanels.bytes(order) / 2,
                                solve.settings.memoryLimit()));
            case SPARSE ->
                SparseSchurProvider.find()
                        .orElseThrow()
                        .create(iterate.blocks, Objects.requireNonNull(plan.pattern()), solve.worker.threads());
            case ORTHOGONAL -> new OrthogonalSchur(iterate.blocks, order);
        };
    }

    /** Returns the best iterate for the presolved problem, unless the matter was settled already. */
    private @Nullable Point handOver(Monitor monitor, boolean stoppedShort) {
        solve.phases.enter(Phases.Phase.ERRORS);
        Point best = solve.incumbent.settled() ? null : monitor.best();
        if (best == null) {
            return null;
        }
        Point presolved = unconverted(best);
        Point restored = reduction.restore(presolved, false);
        if (!solve.incumbent.offer(restored, plan.method()) && stoppedShort) {
            solve.checkpoint(true, () -> sections(best, restored));
        }
        return presolved;
    }

    /** On the calling thread alone, so that a solve that was told to stop can still hand over its iterate. */
    private Point unconverted(Point point) {
        if (plan.conversion() == null) {
            return point;
        }
        try (Arena arena = new Arena()) {
            return plan.conversion().restore(point, false);
        }
    }

    private Point restored(Point point) {
        return reduction.restore(unconverted(point), false);
    }

    private List<CheckpointFile.Section> sections(Point point, Point restored) {
        CheckpointFile.Section own = new CheckpointFile.Section(solve.sdp, restored);
        return plan.conversion() == null ? List.of(own) : List.of(own, new CheckpointFile.Section(plan.sdp(), point));
    }

    @Override
    public Goal goal() {
        return solve.incumbent.goal();
    }

    @Override
    public boolean observe(Measures measures, double primalStep, double dualStep, Supplier<Point> best) {
        solve.report(measures, primalStep, dualStep);
        solve.checkpoint(false, () -> {
            Point point = best.get();
            return sections(point, restored(point));
        });
        return solve.hasIterationsLeft();
    }

    @Override
    public boolean acceptsSolution(Supplier<Point> point) {
        beforeVerdict.run();
        return solve.incumbent.offer(restored(point.get()), plan.method());
    }

    @Override
    public boolean acceptsRay(Point point, Status side) {
        return solve.incumbent.offerRay(reduction.restore(unconverted(point), true), side, plan.method());
    }

    /** The gap falls short of X • Y by about what a repair of the dual residual would cost. */
    @Override
    public boolean cutsOff(Measures measures, Supplier<Point> current) {
        double cutoff = solve.incumbent.cutoff();
        if (!(Math.max(measures.dualObjective(), measures.primalObjective() + measures.complementarity()) < cutoff
                || (measures.dualObjective() < cutoff
                        && measures.dualResidual()
                                <= goal().tolerance() * goal().scales().dual()))) {
            return false;
        }
        solve.phases.enter(Phases.Phase.PROOF);
        Point point = restored(current.get());
        Certificate certificate = solve.prover.ofIterate(point, measures, solve.worker);
        if (certificate != null && certificate.bound() < cutoff) {
            solve.incumbent.replace(certificate, point.x, plan.method());
        }
        return solve.incumbent.settled();
    }
}
