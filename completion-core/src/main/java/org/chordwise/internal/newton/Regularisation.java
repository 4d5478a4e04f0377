package org.chordwise.internal.newton;

import java.util.function.Consumer;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.newton.SchurSolver;
import org.chordwise.spi.newton.Shift;

/** Factors a Schur system with the smallest shift that works. Refinement then undoes the shift. */
public final class Regularisation {

    private static final double GROWTH = 4;

    /** Past this the factor says too little about B for refinement to recover. */
    private static final double LAST = 0.2;

    private double shift;

    /** Assembles and factors. The shift is remembered, since B only gets worse as the run goes on. */
    public boolean factor(SchurSolver schur, Consumer<Phase> phases, Worker worker) {
        // Each failure costs an assembly, so the shift grows faster with each one in a row.
        for (double growth = GROWTH; shift <= LAST; shift = Shift.grown(shift, growth), growth *= 3) {
            phases.accept(Phase.SCHUR_ELEMENTS);
            schur.assemble(worker);
            phases.accept(Phase.CHOLESKY);
            if (schur.factor(shift, worker)) {
                return true;
            }
        }
        return false;
    }
}
