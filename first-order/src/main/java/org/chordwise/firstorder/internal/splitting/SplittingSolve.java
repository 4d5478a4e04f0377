package org.chordwise.firstorder.internal.splitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Run;
import org.chordwise.firstorder.internal.pace.Pace;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.supernodal.SparseGram;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;

/** Rounds of steps, until the errors are within the tolerance, a ray is found, or the schedule would rather move on. */
public final class SplittingSolve {
    /** A round has at least so many steps, and later this share of the steps so far, up to a limit. It counts as one iteration. */
    private static final int SHORTEST_ROUND = 10;

    private static final double ROUND_SHARE = 0.03;
    private static final int LONGEST_ROUND = 200;

    /** The next round is kept short where the error is within this factor of the tolerance. */
    private static final double NEARLY = 3;

    /** The method has stalled if its error has not halved in the last three quarters of at least so many steps. */
    private static final int LEAST_STALL = 20_000;

    /** A run that has drifted, once its error has been this small, may take so many times its free share. */
    private static final double NEAR = 1e-3;

    private static final double DRIFT_ALLOWANCE = 4;

    /** Once its code is loaded, a run gets so many seconds in any case. */
    private static final double GRACE = 0.35;

    private static final int LONGEST_SEARCH = 30;

    private final Context context;
    private final PackedProblem problem;
    private final UnaryOperator<double[]> inverse;
    private final Iteration iteration;
    private final Pace pace;
    private final Penalty penalty = new Penalty();
    private final RayWatch rays;
    private final Goal goal;
    private int steps;
    private boolean suggested;

    private SplittingSolve(
            Context context, PackedProblem problem, UnaryOperator<double[]> inverse, Iteration iteration, Pace pace) {
        this.context = context;
        this.problem = problem;
        this.inverse = inverse;
        this.iteration = iteration;
        this.pace = pace;
        rays = new RayWatch(problem, context.incumbent());
        goal = context.incumbent().goal();
    }

    /** The vectors of the steps and of their acceleration, each block's eigenvectors, and each thread's decomposition. */
    public static double bytes(Sdp sdp, int threads) {
        double length = 0;
        double largest = 0;
        for (BlockData block : sdp.blocks) {
            length += (double) Packing.size(block);
            largest = Math.max(largest, block.coupledOrder());
        }
        double bytes = Double.BYTES * ((24 + 2.0 * Anderson.MEMORY) * length + (4.0 + threads) * largest * largest)
                + 80.0 * (double) sdp.entries();
        if (length > 0x1p29) {
            throw new ProblemTooLargeException(
                    "the splitting method holds every block in full, and these pass its limit of 2^29 entries", bytes);
        }
        return bytes;
    }

    /** The predicted seconds of an early step, on one core. */
    public static double stepSeconds(Sdp sdp) {
        double seconds = 0;
        for (BlockData block : sdp.blocks) {
            seconds += Cones.exactSeconds(block)
                    + Iteration.vectorSeconds((double) Packing.size(block), block.entries.size());
        }
        return seconds;
    }

    /** Solves, and leaves its point with the incumbent. */
    public static Run.Reason run(Context context) {
        context.enter(Phase.PLAN);
        PackedProblem problem = new PackedProblem(context.problem());
        NormalEquations normal = new NormalEquations(problem);
        double own = bytes(problem.sdp, context.worker().threads());
        double entries = Math.min(normal.products(), Math.pow(problem.rhs.length, 2) / 2);
        Pace pace = new Pace();
        // A matrix that is not plainly dense must also be ordered.
        pace.spend(KernelCosts.ELEMENT * (3 * normal.products() + (entries < normal.products() ? 30 : 200) * entries));
        if (!hasRoom(own + 50 * entries, context) || !affords(context, pace.spent(), Double.POSITIVE_INFINITY)) {
            return Run.Reason.BUDGET_SPENT;
        }
        SparseGram gram = normal.gram();
        pace.spend(gram.factorSeconds());
        if (!hasRoom(own + gram.bytes(), context)
                || !affords(context, pace.spent() + SHORTEST_ROUND * gram.solveSeconds(), Double.POSITIVE_INFINITY)) {
            return Run.Reason.BUDGET_SPENT;
        }
        context.reserve(own + gram.bytes());
        context.enter(Phase.CHOLESKY);
        try (Arena arena = new Arena()) {
            UnaryOperator<double[]> inverse = normal.inverse(gram, arena, context.worker());
            Iteration iteration = new Iteration(problem, inverse, gram.solveSeconds(), arena, context.worker());
            return new SplittingSolve(context, problem, inverse, iteration, pace).solve();
        }
    }

    private static boolean affords(Context context, double spent, double remaining) {
        return spent <= GRACE || context.affords(spent, remaining);
    }

    /** A trial that does not fit gives way. */
    private static boolean hasRoom(double bytes, Context context) {
        if (!context.fits(bytes) && !context.isTrial()) {
            throw new ProblemTooLargeException("the splitting method's factor of the constraints does not fit", bytes);
        }
        return context.fits(bytes);
    }

    private Run.Reason solve() {
        Run.Reason reason;
        try {
            reason = begin() ? rounds() : Run.Reason.INFEASIBLE;
        } catch (StopSignal.Stopped e) {
            context.withoutStopping(() -> handOver(true));
            throw e;
        }
        if (context.incumbent().settledBy().isEmpty()
                && reason != Run.Reason.INFEASIBLE
                && reason != Run.Reason.DIVERGED) {
            context.withoutStopping(() -> handOver(reason == Run.Reason.ITERATION_LIMIT));
        }
        return context.incumbent().settledBy().orElse(reason);
    }

    /** A cold start is the shortest x that meets the equations, with σ from the shortest y. Returns false if the constraints contradict each other. */
    private boolean begin() {
        context.enter(Phase.EIGENVALUES);
        double[] x = new double[problem.cost.length];
        double[] w = inverse.apply(problem.rhs);
        problem.a.addTransposed(1, w, x);
        if (rays.contradicts(x, inverse)) {
            return false;
        }
        double[] y = Doubles.scaled(-1, problem.cost);
        problem.a.addTransposed(1, inverse.apply(problem.a.times(problem.cost)), y);
        double dualSize = Math.max(Doubles.norm(y), 1e-3 * Doubles.norm(problem.cost));
        Optional<WarmStart> start = context.start();
        if (start.isPresent()) {
            x = problem.packed(start.get().guess().x, false);
            y = problem.packed(start.get().guess().y, true);
            dualSize = Doubles.norm(y);
        } else {
            Arrays.fill(y, 0);
        }
        double ratio = Doubles.norm(x) / dualSize;
        iteration.restart(x, y, ratio > 0 && Double.isFinite(ratio) ? ratio : 1);
        return true;
    }

    private Run.Reason rounds() {
        double error = Double.POSITIVE_INFINITY;
        double tolerance = goal.tolerance();
        while (context.hasIterationsLeft()) {
            if (!affords(context, pace.spent(), pace.remainingAsPower(tolerance)) && !waitsOutDrift()) {
                return Run.Reason.BUDGET_SPENT;
            }
            double length = round(error < NEARLY * tolerance);
            context.enter(Phase.ERRORS);
            Iteration.State state = iteration.state();
            error = state.measures().errors(goal.scales()).largest();
            if (!Double.isFinite(error)) {
                return Run.Reason.DIVERGED;
            }
            context.report(state.measures(), 1, 1);
            if (settles(state, error) || rays.findsRay(iteration, length, steps)) {
                return context.incumbent().settledBy().orElse(Run.Reason.INFEASIBLE);
            }
            context.checkpoint(false, () -> sections(point(iteration.exactState())));
            double next = penalty.next(iteration.penalty(), state, steps);
            if (next != iteration.penalty()) {
                iteration.restart(state.x(), state.y(), next);
            }
            pace.spend(iteration.seconds);
            iteration.seconds = 0;
            pace.observe(error);
            if (steps >= LEAST_STALL && pace.gainSince(0.25) < 2) {
                return Run.Reason.STALLED;
            }
        }
        return Run.Reason.ITERATION_LIMIT;
    }

    /** A drift shows no progress until it ends, and the solution mostly follows soon after. */
    private boolean waitsOutDrift() {
        return penalty.hasDrifted()
                && pace.leastError() < NEAR
                && context.affords(pace.spent() / DRIFT_ALLOWANCE, Double.POSITIVE_INFINITY);
    }

    /** Returns the length of its last step. */
    private double round(boolean nearly) {
        context.enter(Phase.EIGENVALUES);
        int usual = (int) Math.max(SHORTEST_ROUND, Math.min(LONGEST_ROUND, ROUND_SHARE * steps));
        double length = 0;
        for (int left = nearly ? usual / 2 : usual; left > 0; left--, steps++) {
            context.checkStop();
            length = iteration.step(false);
        }
        return length;
    }

    /** Offers a point that looks optimal, or proves a bound that looks past the cutoff. */
    private boolean settles(Iteration.State state, double error) {
        Incumbent incumbent = context.incumbent();
        Measures measures = state.measures();
        if (error <= goal.tolerance()) {
            Iteration.State exact = iteration.exactState();
            if (exact.measures().errors(goal.scales()).largest() <= goal.tolerance()) {
                suggestRepair();
                incumbent.offer(point(exact));
            }
        } else if (measures.dualObjective() + error * measures.gapScale() < incumbent.cutoff()) {
            context.enter(Phase.PROOF);
            suggestRepair();
            Iteration.State exact = iteration.exactState();
            Point point = point(exact);
            Certificate certificate = context.prover().ofIterate(point, exact.measures());
            if (certificate != null && certificate.bound() < incumbent.cutoff()) {
                incumbent.replace(certificate, point.x);
            }
        }
        return incumbent.settledBy().isPresent();
    }

    /** The search may take about a twentieth of the steps so far. */
    private void suggestRepair() {
        if (!suggested && !RepairSearch.isNeedless(problem.sdp)) {
            context.enter(Phase.PROOF);
            RepairSearch.find(problem, inverse, 1 + Math.min(LONGEST_SEARCH, steps / 20), context.worker())
                    .ifPresent(context.prover()::suggest);
        }
        suggested = true;
    }

    private Point point(Iteration.State state) {
        return problem.point(state.x(), state.y(), state.z());
    }

    private List<Context.Section> sections(Point point) {
        return List.of(new Context.Section(problem.sdp, point));
    }

    private void handOver(boolean stoppedShort) {
        context.enter(Phase.ERRORS);
        Point point = point(iteration.exactState());
        suggestRepair();
        if (!context.incumbent().offer(point) && stoppedShort) {
            context.checkpoint(true, () -> sections(point));
        }
    }
}
