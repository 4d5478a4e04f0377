package org.chordwise.internal.ipm;

import java.util.function.Supplier;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.schur.Regularisation;
import org.chordwise.internal.schur.SchurSystem;

/** The infeasible-start predictor-corrector method. */
public final class InteriorPoint {
    private final Iterate iterate;
    private final Supplier<SchurSystem> system;
    private final Strategy strategy;
    private final Phases phases;

    public InteriorPoint(Iterate iterate, Supplier<SchurSystem> system, Strategy strategy, Phases phases) {
        this.iterate = iterate;
        this.system = system;
        this.strategy = strategy;
        this.phases = phases;
    }

    /** Runs from a factored iterate until the monitor has seen enough, or no step can be made. */
    public void run(Monitor monitor) {
        Regularisation regularisation = new Regularisation();
        for (Steps taken = new Steps(0, 0); taken != null; ) {
            phases.enter(Phases.Phase.ERRORS);
            Iterate.Assessment state = iterate.assess();
            if (!monitor.wantsMore(state, taken)) {
                return;
            }
            phases.enter(Phases.Phase.FACTORS);
            iterate.forEach(Block::invert);
            SchurSystem schur = system.get();
            if (!regularisation.factor(schur, phases, iterate.worker)) {
                return;
            }
            phases.enter(Phases.Phase.DIRECTION);
            Direction direction = new Direction(iterate, schur, state, monitor.goal());
            direction.predict();

            phases.enter(Phases.Phase.STEPS);
            Steps predicted = Steps.longest(iterate, 1);
            double gap = state.measures().complementarity();
            double centring = strategy.centring(predicted.complementarity(iterate, gap) / gap, predicted.shorter());

            phases.enter(Phases.Phase.DIRECTION);
            direction.correct(centring, predicted.primal(), strategy.residualShare());

            phases.enter(Phases.Phase.STEPS);
            Steps longest = Steps.longest(iterate, 1 / Strategy.SHORTEST_FRACTION);
            phases.enter(Phases.Phase.FACTORS);
            taken = longest.scaled(strategy.fraction(longest.shorter())).take(iterate, direction.dz);
        }
    }
}
