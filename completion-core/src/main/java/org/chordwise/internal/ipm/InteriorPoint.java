package org.chordwise.internal.ipm;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chordwise.Run;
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

    /** Moves an iterate that knows nothing of the solution to a better start, where the problem has one. */
    public void improveColdStart() {
        if (strategy.embedded() && !iterate.sdp.hasMatrices()) {
            LeastSquaresStart.move(iterate, system.get(), phases);
        }
    }

    /** Runs from a factored iterate, and returns why it ended. */
    public Run.Reason run(Monitor monitor) {
        Regularisation regularisation = new Regularisation();
        InteriorPoints interior = new InteriorPoints(iterate, monitor);

        for (Steps taken = new Steps(0, 0); taken != null; ) {
            phases.accept(Phase.ERRORS);
            Iterate.Assessment state = iterate.assess();
            Optional<Run.Reason> ended = monitor.reasonToEnd(state, taken);
            if (ended.isPresent()) {
                return ended.get();
            }
            phases.accept(Phase.FACTORS);
            iterate.invert(state.measures().complementarity());
            NewtonSystem newton = system.get();
            if (!regularisation.factor(newton, phases, iterate.worker)) {
                return Run.Reason.SINGULAR;
            }
            phases.accept(Phase.DIRECTION);
            boolean embedded = strategy.embeds(
                    state.measures().errors(monitor.goal().scales()).largest());
            Direction direction = new Direction(iterate, newton, state, monitor.goal(), embedded);
            Path path = embedded ? new Embedding(direction) : new CentralPath(direction, strategy);
            Steps steps = new Stepper(direction, path, phases).step(strategy, iterate.repeatedCorrectors);
            phases.accept(Phase.PROOF);
            interior.consider(direction, steps);
            phases.accept(Phase.FACTORS);
            taken = steps.take(iterate, direction.dz);
        }
        return Run.Reason.NO_STEP;
    }
}
