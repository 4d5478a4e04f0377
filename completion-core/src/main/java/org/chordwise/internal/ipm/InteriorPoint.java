package org.chordwise.internal.ipm;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chordwise.Run;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.newton.Regularisation;
import org.chordwise.spi.algorithm.Phase;

/** The infeasible-start predictor-corrector method. */
public final class InteriorPoint {
    private final Iterate iterate;
    private final Supplier<NewtonSystem> system;
    private final Strategy strategy;
    private final Consumer<Phase> phases;

    public InteriorPoint(Iterate iterate, Supplier<NewtonSystem> system, Strategy strategy, Consumer<Phase> phases) {
        this.iterate = iterate;
        this.system = system;
        this.strategy = strategy;
        this.phases = phases;
    }

    /** Runs from a factored iterate, and returns why it ended. */
    public Run.Reason run(Monitor monitor) {
        Regularisation regularisation = new Regularisation();
        for (Steps taken = new Steps(0, 0); taken != null; ) {
            phases.accept(Phase.ERRORS);
            Iterate.Assessment state = iterate.assess();
            Optional<Run.Reason> ended = monitor.reasonToEnd(state, taken);
            if (ended.isPresent()) {
                return ended.get();
            }
            phases.accept(Phase.FACTORS);
            iterate.forEach(Block::invert);
            NewtonSystem newton = system.get();
            if (!regularisation.factor(newton, phases, iterate.worker)) {
                return Run.Reason.SINGULAR;
            }
            phases.accept(Phase.DIRECTION);
            Direction direction = new Direction(iterate, newton, state, monitor.goal());
            direction.predict();

            phases.accept(Phase.STEPS);
            Steps predicted = Steps.longest(iterate, 1);
            double gap = state.measures().complementarity();
            double centring = strategy.centring(predicted.complementarity(iterate, gap) / gap, predicted.shorter());

            phases.accept(Phase.DIRECTION);
            direction.correct(centring, predicted.primal(), strategy.residualShare());

            phases.accept(Phase.STEPS);
            Steps longest = Steps.longest(iterate, 1 / Strategy.SHORTEST_FRACTION);
            phases.accept(Phase.FACTORS);
            taken = longest.scaled(strategy.fraction(longest.shorter())).take(iterate, direction.dz);
        }
        return Run.Reason.NO_STEP;
    }
}
