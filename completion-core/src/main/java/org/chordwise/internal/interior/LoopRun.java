package org.chordwise.internal.interior;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.internal.cluster.ClusterNewtonSystem;
import org.chordwise.internal.ipm.InteriorPoint;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.ipm.Monitor;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.newton.DenseSchur;
import org.chordwise.internal.newton.LazyNewtonSystem;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.newton.OrthogonalSchur;
import org.chordwise.internal.newton.ProvidedSchur;
import org.chordwise.internal.newton.SparseSchur;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SparseFactorProvider;
import org.jspecify.annotations.Nullable;

/** One run of the loop on one plan. However it ends, the incumbent is offered its best iterate. */
final class LoopRun implements Monitor.Referee {
    private final Context context;
    private final Incumbent incumbent;
    private final Presolved presolved;
    private final SolvePlan plan;
    private final Distribution.Room room;

    /** Whether the loop runs on the dual form. */
    private final boolean exchanged;

    private Runnable beforeVerdict = () -> {};
    private @Nullable Point best;

    LoopRun(Context context, Presolved presolved, SolvePlan plan, Distribution.Room room) {
        this.context = context;
        this.presolved = presolved;
        this.plan = plan;
        this.room = room;
        incumbent = context.incumbent();
        exchanged = presolved.exchangesSides();
    }

    /** Runs from the guess, which is in the plan's terms, or else from a cold start. */
    Run.Reason run(Strategy strategy, @Nullable Guess guess) {
        context.enter(Phase.PLAN);
        try (Arena arena = new Arena()) {
            Iterate iterate = new Iterate(plan, arena, context.worker());
            Monitor monitor = new Monitor(iterate, this);
            Run.Reason reason;
            try (LazyNewtonSystem newton = new LazyNewtonSystem(() -> newtonSystem(iterate))) {
                // Undoing a conversion takes memory, and is nearly always the end. The Newton system makes room for it.
                beforeVerdict = plan.schur() == SchurKind.SPARSE && !plan.isShared() ? newton::close : () -> {};
                Strategy suited = Start.begin(iterate, strategy, guess);
                InteriorPoint loop = new InteriorPoint(iterate, newton, suited, context::enter);
                if (guess == null) {
                    loop.improveColdStart();
                }
                reason = loop.run(monitor);
            } catch (StopSignal.Stopped e) {
                handOver(monitor, true);
                throw e;
            }
            handOver(monitor, reason == Run.Reason.ITERATION_LIMIT);
            if (RecoveryPolicy.hasFailed(reason) && !Double.isNaN(monitor.drift())) {
                incumbent.noteDrift(exchanged ? -monitor.drift() : monitor.drift());
                reason = Run.Reason.DRIFTING;
            }
            // A ray that is too weak to end a run is the answer once the run fails.
            boolean failed = reason != Run.Reason.ITERATION_LIMIT;
            return incumbent.settledBy().orElse(failed && incumbent.hasRay() ? Run.Reason.INFEASIBLE : reason);
        }
    }

    /** The run's best iterate for the presolved problem, unless it has settled the solve. */
    @Nullable
    Point best() {
        return best;
    }

    private NewtonSystem newtonSystem(Iterate iterate) {
        Distribution cluster = context.settings().cluster();
        if (cluster != null && plan.isShared()) {
            return new ClusterNewtonSystem(cluster, plan, iterate, room, context);
        }
        int order = plan.sdp().constraints();
        int threads = context.worker().threads();
        return switch (plan.schur()) {
            case DENSE -> new DenseSchur(iterate.blocks, order, threads, room.singleFactor());
            case SPARSE -> sparse(iterate, Objects.requireNonNull(plan.pattern()), threads);
            case ORTHOGONAL -> new OrthogonalSchur(iterate.blocks, order);
        };
    }

    private static NewtonSystem sparse(Iterate iterate, SchurPattern pattern, int threads) {
        Optional<SparseFactorProvider> provider =
                pattern.hasDenseColumns() ? Optional.empty() : SparseFactorProvider.chosen();
        return provider.isPresent()
                ? new ProvidedSchur(iterate.blocks, pattern, provider.get(), threads)
                : new SparseSchur(iterate.blocks, pattern, threads);
    }

    private void handOver(Monitor monitor, boolean stoppedShort) {
        context.enter(Phase.ERRORS);
        Point own = incumbent.settledBy().isPresent() ? null : monitor.best();
        if (own == null) {
            return;
        }
        best = unconverted(own, false);
        Point restored = presolved.restore(best, false);
        if (!incumbent.offer(restored) && stoppedShort) {
            context.checkpoint(true, () -> sections(own, restored));
        }
    }

    private Point unconverted(Point point, boolean ray) {
        return plan.conversion() == null ? point : plan.conversion().restore(point, ray);
    }

    private Point restored(Point point, boolean ray) {
        return presolved.restore(unconverted(point, ray), ray);
    }

    /** The loop's own iterate is stored too where the user's does not determine it. */
    private List<Context.Section> sections(Point own, Point restored) {
        Context.Section users = new Context.Section(context.problem(), restored);
        return plan.conversion() == null && !presolved.hidesIterate()
                ? List.of(users)
                : List.of(users, new Context.Section(plan.sdp(), own));
    }

    @Override
    public Goal goal() {
        Goal users = incumbent.goal();
        return exchanged ? new Goal(users.tolerance(), users.scales().exchanged()) : users;
    }

    @Override
    public boolean observe(Measures measures, double primalStep, double dualStep, Supplier<Point> bestSoFar) {
        if (exchanged) {
            context.report(measures.exchanged(), dualStep, primalStep);
        } else {
            context.report(measures, primalStep, dualStep);
        }
        context.checkpoint(false, () -> {
            Point point = bestSoFar.get();
            return sections(point, restored(point, false));
        });
        return context.hasIterationsLeft();
    }

    @Override
    public double judge(Supplier<Point> point) {
        beforeVerdict.run();
        incumbent.offer(restored(point.get(), false));
        return incumbent.error();
    }

    @Override
    public void offerInterior(Supplier<Point> point) {
        incumbent.offerInterior(() -> restored(point.get(), false));
    }

    @Override
    public boolean acceptsRay(Point point, Status side) {
        Status other = side == Status.PRIMAL_INFEASIBLE ? Status.DUAL_INFEASIBLE : Status.PRIMAL_INFEASIBLE;
        return incumbent.offerRay(restored(point, true), exchanged ? other : side);
    }

    /** The gap falls short of X • Y by about what a repair of the dual residual would cost. */
    @Override
    public boolean cutsOff(Measures own, Supplier<Point> current) {
        Measures measures = exchanged ? own.exchanged() : own;
        double cutoff = incumbent.cutoff();
        boolean dualFeasible = measures.dualResidual()
                <= goal().tolerance() * incumbent.goal().scales().dual();
        double repaired = Math.max(measures.dualObjective(), measures.primalObjective() + measures.complementarity());
        if (!((dualFeasible ? measures.dualObjective() : repaired) < cutoff)) {
            return false;
        }
        context.enter(Phase.PROOF);
        Point point = restored(current.get(), false);
        Certificate certificate = context.prover().ofIterate(point, measures);
        if (certificate != null && certificate.bound() < cutoff) {
            incumbent.replace(certificate, point.x);
        }
        return incumbent.settledBy().isPresent();
    }
}
