package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.chordwise.internal.model.Guess;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.Sdp;
import org.jspecify.annotations.Nullable;

/** A problem after all the steps of presolve. */
public final class Presolved implements Reduction {
    private final List<Reduction> steps = new ArrayList<>();
    private Sdp reduced;

    /**
     * Takes a test of candidate rays, for constraints that seem to contradict each other. They are given in the terms
     * of the original problem. Once the test has accepted one, the reduced problem means nothing.
     */
    public Presolved(Sdp sdp, Predicate<Point> provesInfeasible) {
        reduced = sdp;
        apply(Components.of(reduced));
        if (apply(FreeVariables.of(reduced))) {
            apply(Components.of(reduced));
        }
        apply(DependentConstraints.of(
                reduced, z -> provesInfeasible.test(restore(Point.withoutMatrices(reduced, z), true))));
    }

    private boolean apply(@Nullable Reduction step) {
        if (step != null) {
            steps.add(step);
            reduced = step.reduced();
        }
        return step != null;
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        Point restored = point;
        for (int k = steps.size() - 1; k >= 0; k--) {
            restored = steps.get(k).restore(restored, ray);
        }
        return restored;
    }

    @Override
    public Guess reduce(Guess guess) {
        Guess result = guess;
        for (Reduction step : steps) {
            result = step.reduce(result);
        }
        return result;
    }
}
