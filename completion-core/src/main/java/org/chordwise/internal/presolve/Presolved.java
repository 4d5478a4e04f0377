package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chordwise.linalg.parallel.Abandonable;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Digits;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** A problem after all the steps of presolve. */
public final class Presolved implements Reduction {
    private final List<Reduction> steps = new ArrayList<>();
    private boolean hidesIterate;
    private Sdp reduced;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Takes a test of candidate rays, for constraints that seem to contradict each other. They are given in the terms
     * of the original problem. Once the test has accepted one, the reduced problem means nothing.
     */
    public Presolved(Sdp sdp, Predicate<Point> provesInfeasible) {
        reduced = sdp;
        apply(Components.of(reduced));
        OppositeColumns pairs = OppositeColumns.of(reduced);
        if (pairs != null && !pairs.isExact()) {
            warnings.add(
                    "Two nonnegative variables have opposite coefficients except for their last digits, and are taken as one free variable");
        }
        applyAndRegroup(pairs);
        applyAndRegroup(FreeElimination.of(reduced));
        hidesIterate = reduced.has(Cone.FREE) && reduced.degree() == 0;
        applyAndRegroup(hidesIterate ? new FreeSplit(reduced) : null);
        apply(DependentConstraints.of(
                reduced, z -> provesInfeasible.test(restore(Point.withoutMatrices(reduced, z), true))));
    }

    /** This with one more step, and then all of presolve again. Where there is no such step, it is this itself. */
    public Presolved then(Function<Sdp, @Nullable Reduction> next) {
        Reduction step = next.apply(reduced);
        if (step == null) {
            return this;
        }
        Presolved rest = new Presolved(step.reduced(), ray -> false);
        rest.steps.add(0, step);
        rest.steps.addAll(0, steps);
        rest.hidesIterate |= hidesIterate || !(step instanceof Dualisation);
        rest.warnings.clear();
        rest.warnings.addAll(warnings);
        return rest;
    }

    /** What the user should know of the steps. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether the reduced problem's primal is the original one's dual. */
    public boolean exchangesSides() {
        return steps.stream().anyMatch(Dualisation.class::isInstance);
    }

    private void apply(@Nullable Reduction step) {
        Abandonable.checkpoint();
        if (step != null) {
            steps.add(step);
            reduced = step.reduced();
        }
    }

    /** For a step that moves variables between blocks, or leaves some unmentioned. */
    private void applyAndRegroup(@Nullable Reduction step) {
        if (step != null) {
            apply(step);
            apply(Components.of(reduced));
        }
    }

    /** Whether a point of the original problem fails to tell the reduced one's, such as both parts of a difference. */
    public boolean hidesIterate() {
        return hidesIterate;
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
    public Optional<Guess> reduce(Guess guess) {
        Optional<Guess> result = Optional.of(guess);
        for (Reduction step : steps) {
            result = result.flatMap(step::reduce);
        }
        return result;
    }

    /** Only the steps that make each exact difference of nonnegative variables one free variable. The multipliers keep their meaning. */
    public static Reduction ofDifferences(Sdp sdp) {
        return new Presolved(sdp);
    }

    private Presolved(Sdp sdp) {
        reduced = sdp;
        apply(Components.of(reduced));
        OppositeColumns pairs = OppositeColumns.of(reduced);
        apply(pairs != null && pairs.isExact() && Digits.keepEquality(sdp) ? pairs : null);
    }
}
