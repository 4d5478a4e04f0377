package org.chordwise.internal.solve;

import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.chordwise.Method;
import org.chordwise.internal.plan.CostModel;
import org.chordwise.spi.model.Sdp;

/** Chooses the method of a solve, and runs it. */
public final class Choice {
    /** Finding a service reads every jar, which would outlast a small solve. */
    private static final Optional<FirstOrder> FIRST_ORDER = ServiceLoader.load(
                    FirstOrder.class, FirstOrder.class.getClassLoader())
            .findFirst();

    /** The part of the interior-point method's predicted time that the low-rank method may take first. */
    private static final double LOW_RANK_SHARE = 0.4;

    // A graph thinner than any lattice converts in this share of the usual least time. A long run allows for that, and
    // asks for the plan sooner. A short one would lose more to the planning than it could save.
    private static final double THIN_GRAPH = 0.4;
    private static final double LONG_RUN_SECONDS = 1.5;

    /** The cost model is rough, so a time limit turns a solve to another method only if it is short by this much. */
    private static final double SHORT_BY_SECONDS = 1;

    private final Solve solve;
    private final InteriorSolve interior;

    Choice(Solve solve) {
        this.solve = solve;
        interior = new InteriorSolve(solve);
    }

    /** The module, for a method that needs it. */
    public static FirstOrder firstOrder(Method method) {
        return FIRST_ORDER.orElseThrow(() -> new IllegalArgumentException(
                "The " + nameOf(method) + " method needs org.chordwise:first-order on the class path"));
    }

    public static boolean isFirstOrder(Method method) {
        return method == Method.LOW_RANK || method == Method.BUNDLE || method == Method.SUBSPACE;
    }

    public static String nameOf(Method method) {
        return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether {@code auto} may turn to a first-order method on this problem. A cluster has no use for sweeps. */
    public static boolean mayUse(Method method, Sdp sdp, Settings settings) {
        return isOpen(method, settings)
                && firstOrder(method).obstacle(method, sdp, settings).isEmpty();
    }

    private static boolean isOpen(Method method, Settings settings) {
        return settings.method() == Method.AUTO
                && FIRST_ORDER.isPresent()
                && (method != Method.LOW_RANK || settings.cluster() == null);
    }

    /** Whether the interior-point method is predicted to pass a limit, given its seconds on one core. */
    public static boolean outOfReach(double seconds, Settings settings) {
        return seconds == Double.POSITIVE_INFINITY
                || seconds / CostModel.speedUp(settings.threads() * settings.members())
                        > settings.timeLimit() + SHORT_BY_SECONDS;
    }

    void run() {
        Settings settings = solve.settings;
        if (isFirstOrder(settings.method())) {
            firstOrder(settings.method()).solve(settings.method(), solve);
            return;
        }
        if (isOpen(Method.LOW_RANK, settings) && firstOrder(Method.LOW_RANK).tryLowRank(solve, this::affordsSweeps)) {
            return;
        }
        solve.restartCount();
        if (isOpen(Method.BUNDLE, settings)
                && outOfReach(interior.predictedSeconds(), settings)
                && mayUse(Method.BUNDLE, solve.sdp, settings)) {
            Solve.log(
                    System.Logger.Level.WARNING,
                    "No interior-point plan fits in "
                            + (interior.predictedSeconds() < Double.POSITIVE_INFINITY ? "the time limit" : "memory")
                            + ", so the bundle method is used. Its bound is less accurate");
            firstOrder(Method.BUNDLE).solve(Method.BUNDLE, solve);
            return;
        }
        interior.run();
    }

    /** Most runs end before they have used even the least that an interior-point solve takes, and so need no plan. */
    private boolean affordsSweeps(double seconds) {
        double unplanned = LOW_RANK_SHARE * CostModel.leastInteriorSolve(solve.sdp);
        return seconds <= Math.min(unplanned, Math.max(LONG_RUN_SECONDS, THIN_GRAPH * unplanned))
                || seconds <= LOW_RANK_SHARE * interior.predictedSeconds()
                || outOfReach(interior.predictedSeconds(), solve.settings);
    }
}
