package org.chordwise.internal.interior;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.internal.newton.DenseSchur;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.spi.algorithm.Request;

/** The plan behind each {@link Way} for one problem. All but the first are made only when they are asked for. */
final class Ways {
    private final Planner planner;
    private final Request request;
    private final SolvePlan first;
    private final Map<Way, Optional<SolvePlan>> plans = new EnumMap<>(Way.class);

    Ways(Planner planner, Request request) {
        this.planner = planner;
        this.request = request;
        first = planner.chosen();
    }

    SolvePlan first() {
        return first;
    }

    /** The plan, if the problem has one of this way, the settings allow it, and it fits in memory. */
    Optional<SolvePlan> plan(Way way) {
        return plans.computeIfAbsent(way, this::make);
    }

    private Optional<SolvePlan> make(Way way) {
        Optional<SolvePlan> plan = switch (way) {
            case FIRST -> Optional.of(first);
            case UNCONVERTED -> first.conversion() == null ? Optional.empty() : planner.unconverted();
            case DENSE ->
                planner.unconverted()
                        .filter(whole -> whole.has(Plan.Kind.COMPLETION))
                        .flatMap(whole -> dense());
            case ORTHOGONAL ->
                request.settings().cluster() != null
                        ? Optional.empty()
                        : dense().map(dense -> dense.withSchur(SchurKind.ORTHOGONAL));
        };
        return way == Way.FIRST ? plan : plan.filter(planner::fits);
    }

    /** A user who asks for completion or conversion gets no dense blocks in their place. */
    private Optional<SolvePlan> dense() {
        Method method = request.settings().method();
        return method == Method.COMPLETION || method == Method.CONVERSION ? Optional.empty() : planner.dense();
    }

    /** The memory of a run, with a factor in single precision where that pays and fits. */
    double bytes(SolvePlan plan) {
        return planner.bytes(plan) + (usesMixedPrecision(plan) ? singleFactorBytes(plan) : 0);
    }

    boolean usesMixedPrecision(SolvePlan plan) {
        return request.settings().cluster() == null
                && plan.schur() == SchurKind.DENSE
                && plan.sdp().constraints() >= DenseSchur.LEAST_MIXED_ORDER
                && request.fits(planner.bytes(plan) + singleFactorBytes(plan));
    }

    private static double singleFactorBytes(SolvePlan plan) {
        return LowerPanels.bytes(plan.sdp().constraints()) / 2;
    }
}
