package org.chordwise.internal.ipm;

import java.util.function.Consumer;
import org.chordwise.spi.algorithm.Phase;

/**
 * Mehrotra's predictor and corrector along a {@link Path}, with a step length of its own for each side. Where the steps are
 * short and a solve costs far less than the factorisation, the corrector is repeated, each time with the second-order term of
 * the one before.
 */
final class Stepper {
    /** A repeated corrector aims at a step this much longer than the last, and weighs the second-order term for that. */
    private static final double AMBITION = 0.2;

    /** It is kept if it lengthens the shorter step by this factor. */
    private static final double GAIN = 1.02;

    /** τ keeps at least this share of itself in one step. */
    private static final double LEAST_TAU = 1e-3;

    /** Where rounding spoils dX, a primal step adds at most this share of the present error to the residual. */
    private static final double MOST_HARM = 0.5;

    private final Iterate iterate;
    private final Direction direction;
    private final Path path;
    private final Consumer<Phase> phases;

    private Path.Move move;
    private Steps longest = new Steps(0, 0);

    Stepper(Direction direction, Path path, Consumer<Phase> phases) {
        this.direction = direction;
        this.path = path;
        this.phases = phases;
        iterate = direction.iterate;
        move = path.predictor();
    }

    /** Leaves the direction in the blocks, and returns the steps to take along it. */
    Steps step(Strategy strategy, int repeats) {
        direction.predict(move.aim(), alongDx(1));
        measure(1);
        double centring = path.centring(longest);
        correct(centring, true, 1);
        for (int repeat = 0; repeat < repeats && longest.shorter() < 1; repeat++) {
            if (!correctAgain(centring)) {
                break;
            }
        }
        Steps steps = longest.scaled(strategy.fraction(longest.shorter()));
        double harmless =
                MOST_HARM * direction.now.errors(direction.goal.scales()).largest() / direction.missed;
        return new Steps(Math.min(harmless, divided(steps.primal(), move.tau())), divided(steps.dual(), move.tau()));
    }

    /** A step α along dX + X dτ is, once the iterate is divided by τ again, this step along dX. */
    private static double divided(double step, double tau) {
        return step / (1 + step * tau);
    }

    /** A cap on the step along the move, which τ and κ may lower, as one on the step along dX. */
    private double alongDx(double cap) {
        double most = 1 / Math.max(1 / cap, Math.max(-move.tau() / (1 - LEAST_TAU), -move.kappa()));
        return divided(most, move.tau());
    }

    private void measure(double cap) {
        phases.accept(Phase.STEPS);
        Steps steps = Steps.longest(direction, move.aim(), alongDx(cap));
        longest = new Steps(divided(steps.primal(), -move.tau()), divided(steps.dual(), -move.tau()));
    }

    private void correct(double centring, boolean afterPredictor, double weight) {
        phases.accept(Phase.DIRECTION);
        double centre = centring * direction.now.complementarity() / (double) iterate.sdp.degree();
        double[] image = iterate.apply(BlockTask.Kind.TARGET.of(
                centre,
                Math.min(1, longest.primal()),
                move.tau(),
                weight,
                afterPredictor ? 1 : 0,
                path.readsTargets() ? 1 : 0));
        move = path.corrector(centring, image, move, weight);
        double cap = 1 / Strategy.SHORTEST_FRACTION;
        direction.correct(image, move.aim(), alongDx(cap));
        measure(cap);
    }

    /** Returns whether that helped. Otherwise it puts the last direction back. */
    private boolean correctAgain(double centring) {
        iterate.run(BlockTask.Kind.SAVE_DIRECTION.of());
        double[] dz = direction.dz;
        double missed = direction.missed;
        Path.Move lastMove = move;
        Steps last = longest;

        correct(centring, false, Math.min(1, last.shorter() + AMBITION));
        boolean helped = longest.shorter() >= GAIN * last.shorter();
        if (!helped) {
            iterate.run(BlockTask.Kind.RESTORE_DIRECTION.of());
            direction.dz = dz;
            direction.missed = missed;
            move = lastMove;
            longest = last;
        }

        return helped;
    }
}
