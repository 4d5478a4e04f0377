package org.chordwise.internal.interior;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.internal.newton.DenseSchur;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.newton.Distribution;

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
            case ORTHOGONAL -> dense().map(dense -> dense.withSchur(SchurKind.ORTHOGONAL));
        };
        return way == Way.FIRST ? plan : plan.filter(planner::fits);
    }

    /** A user who asks for completion or conversion gets no dense blocks in their place. */
    private Optional<SolvePlan> dense() {
        Method method = request.settings().method();
        return method == Method.COMPLETION || method == Method.CONVERSION ? Optional.empty() : planner.dense();
    }

    /** The memory of a run, with what {@link #room} allows. */
    double bytes(SolvePlan plan) {
        return bytes(plan, room(plan));
    }

    private double bytes(SolvePlan plan, Distribution.Room room) {
        double part = room.wholeFactor() ? 1 : 1.0 / plan.members();
        return plan.bytes(request.settings().threads(), part)
                + (room.singleFactor() ? part * LowerPanels.bytes(plan.sdp().constraints()) / 2 : 0);
    }

    /** The fastest way to hold a dense B that fits. A factor in single precision gains the most. */
    Distribution.Room room(SolvePlan plan) {
        boolean dense = plan.schur() == SchurKind.DENSE;
        boolean single = dense && plan.sdp().constraints() >= DenseSchur.LEAST_MIXED_ORDER;
        if (!plan.isShared()) {
            return new Distribution.Room(true, single && request.fits(bytes(plan, new Distribution.Room(true, true))));
        }
        boolean whole = dense && plan.members() <= Distribution.Room.MOST_MEMBERS_FOR_WHOLE;
        return Stream.of(
                        new Distribution.Room(whole, single),
                        new Distribution.Room(false, single),
                        new Distribution.Room(whole, false))
                .filter(room -> request.fits(bytes(plan, room) + Distribution.Room.JVM_BYTES))
                .findFirst()
                .orElse(new Distribution.Room(false, false));
    }
}
