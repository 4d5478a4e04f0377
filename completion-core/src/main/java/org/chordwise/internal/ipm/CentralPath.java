package org.chordwise.internal.ipm;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.Measures;

/** The central path of the problem itself. It suits a start that is feasible, or of the solution's own size. */
record CentralPath(Direction direction, Strategy strategy) implements Path {
    /** The least gap that a direction aims at, as a share of the tolerance. */
    private static final double LEAST_GAP = 0.6;

    /** A direction that would end within this many tolerances aims to finish, and spares the worst-conditioned iteration. */
    private static final double WITHIN_REACH = 4;

    /** The largest relative residual that a direction leaves on purpose. */
    private static final double MOST_KEPT = 1e-2;

    @Override
    public Move predictor() {
        return new Move(Direction.Aim.PLAIN, 0, 0);
    }

    /** Below the tolerance the gap has nothing to gain, and each further digit of it costs the residual one. */
    @Override
    public double centring(Steps predicted) {
        double now = direction.now.complementarity();
        double allowed = direction.goal.tolerance() * direction.now.gapScale();
        double gap =
                now * strategy.centring(predicted.complementarity(direction.iterate, now) / now, predicted.shorter());
        return Math.min(1, (gap < WITHIN_REACH * allowed ? LEAST_GAP * allowed : gap) / now);
    }

    @Override
    public boolean readsTargets() {
        return false;
    }

    @Override
    public Move corrector(double centring, double[] targetImage, Move last, double weight) {
        Measures now = direction.now;
        Measures.Scales scales = direction.goal.scales();
        double room = Math.min(MOST_KEPT, strategy.residualShare() * centring * now.complementarity() / now.gapScale());
        double primal = kept(
                now.primalResidual() / scales.primal(),
                Doubles.dot(direction.state.primalResidual(), direction.iterate.z),
                room);
        double dual = kept(now.dualResidual() / scales.dual(), direction.state.dualResidualGap(), room);
        return new Move(new Direction.Aim(1, 1 - primal, 1 - Math.min(centring, dual)), 0, 0);
    }

    /**
     * The share of a residual that does no more harm than there is room for, by its size and by what it adds to the gap. Where
     * one side has no interior, the other grows like μ over that side's residual, and takes the accuracy with it. So a
     * residual falls no faster than it must.
     */
    private double kept(double size, double addedToGap, double room) {
        double harm = Math.max(size, Math.abs(addedToGap) / direction.now.gapScale());
        return harm <= room ? 1 : room / harm;
    }
}
