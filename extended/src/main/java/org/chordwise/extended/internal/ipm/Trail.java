package org.chordwise.extended.internal.ipm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.chordwise.Enclosure;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * What the iterates of one run say of the problem. It keeps them rounded, since the deepest may be too large for double.
 *
 * <p>Data are mostly rounded themselves. A matrix that was meant to be singular is then definite in its last digit, and a z of
 * 1e16 can use that to reach quite another optimum. So a very large iterate counts only where a proof, which allows for the data's
 * last digits, has come as far.
 */
final class Trail {
    /** An iterate with a larger error than this is no candidate for an answer. */
    static final double CANDIDATE = 1e-4;

    /** A run has seen more than double can once an error or a ray's defect is this small. */
    private static final double BEYOND_DOUBLE = 1e-12;

    /** The objective has settled if it has moved by at most that share of itself, while the error fell by this factor. */
    private static final double WINDOW = 1e-4;

    private static final double SETTLED = 1e-6;

    /** In the equilibrated units, the data's last digits move the errors of an iterate of this size by about 1e-6. */
    private static final double VERY_LARGE = 1e10;

    /** A proof has come as far if it leaves at most this share of the way from the first candidate. */
    private static final double UNPROVED_SHARE = 0.1;

    /** An iterate, with its objective in the user's units, and which of its sides are very large. */
    private record Visit(double error, double objective, boolean largePrimal, boolean largeDual, Point point) {}

    private final Incumbent incumbent;
    private final double unit;
    private final List<Visit> visits = new ArrayList<>();
    private double lastObjective;
    private @Nullable Status raySide;
    private double rayDefect = Double.POSITIVE_INFINITY;

    Trail(Incumbent incumbent, WideProblem problem) {
        this.incumbent = incumbent;
        unit = 1 / problem.objectiveScale();
    }

    void add(WideIterate iterate) {
        lastObjective = iterate.measures.dualObjective() * unit;
        if (iterate.error() <= CANDIDATE) {
            visits.add(new Visit(
                    iterate.error(),
                    lastObjective,
                    isVeryLarge(iterate.x),
                    isVeryLarge(iterate.y),
                    WidePoint.of(iterate).rounded()));
        }
    }

    /** Adds a point beside the last iterate, if that was a candidate and an accurate point is still lacking. */
    void addBeside(WideIterate iterate, Supplier<WidePoint> point) {
        if (iterate.error() <= CANDIDATE
                && iterate.error() > BEYOND_DOUBLE
                && incumbent.error() > incumbent.goal().tolerance()) {
            Visit last = visits.get(visits.size() - 1);
            visits.add(new Visit(
                    last.error(),
                    last.objective(),
                    last.largePrimal(),
                    last.largeDual(),
                    point.get().rounded()));
        }
    }

    private static boolean isVeryLarge(Root side) {
        return Doubles.largestMagnitude(side.point.rounded()) > VERY_LARGE;
    }

    /** Offers an iterate that is near a ray, and returns whether that has settled the matter. */
    boolean addRay(WideIterate iterate, Status side, double defect) {
        if (defect < rayDefect) {
            rayDefect = defect;
            raySide = side;
        }
        return incumbent.offerRoundedRay(WidePoint.of(iterate).rounded(), side);
    }

    /** Tells the incumbent what the run has shown, and offers it the iterates, those furthest inside the cones first. */
    void conclude() {
        List<Visit> trusted = visits.stream().filter(this::isTrusted).toList();
        if (raySide != null && rayDefect <= BEYOND_DOUBLE) {
            incumbent.expectRay(raySide);
        } else if (!visits.isEmpty() && !hasSettled(trusted)) {
            incumbent.noteDrift(lastObjective);
        }
        for (Visit visit : trusted) {
            if (incumbent.error() <= incumbent.goal().tolerance() || incumbent.offerRounded(visit.point())) {
                return;
            }
        }
    }

    private boolean isTrusted(Visit visit) {
        Enclosure proved = incumbent.enclosure();
        double slack = Math.max(
                CANDIDATE * (unit + Math.abs(visit.objective())),
                UNPROVED_SHARE * Math.abs(visit.objective() - visits.get(0).objective()));
        return (!visit.largeDual() || proved.high() <= visit.objective() + slack)
                && (!visit.largePrimal() || proved.low() >= visit.objective() - slack);
    }

    /** If it has, the incumbent is told where. */
    private boolean hasSettled(List<Visit> trusted) {
        Visit last =
                trusted.stream().min(Comparator.comparingDouble(Visit::error)).orElse(null);
        if (last == null || last.error() > BEYOND_DOUBLE) {
            return false;
        }
        double moved = Math.abs(lastObjective - last.objective());
        for (Visit visit : trusted) {
            moved = WINDOW * visit.error() <= last.error()
                    ? Math.max(moved, Math.abs(visit.objective() - last.objective()))
                    : moved;
        }
        if (moved > SETTLED * (unit + Math.abs(last.objective()))) {
            return false;
        }
        incumbent.expectOptimum(last.objective(), 10 * moved);
        return true;
    }
}
