package org.chordwise.internal.schur;

import org.chordwise.internal.ipm.Phases;
import org.chordwise.linalg.parallel.Worker;

/** Factors a Schur system with the smallest shift that works. Refinement then undoes the shift. */
public final class Regularisation {
    /** A few units in the last place: rounding alone can make B that far indefinite. */
    private static final double FIRST = 1e-15;

    private static final double GROWTH = 4;

    /** Past this the factor says too little about B for refinement to recover. */
    private static final double LAST = 0.2;

    private double shift;

    /** A diagonal entry under a shift. One that rounding has left at zero or below gets a scale of its own. */
    public static double shifted(double diagonal, double shift) {
        return diagonal > 0 || shift == 0 ? diagonal * (1 + shift) : Math.max(-diagonal, shift);
    }

    /** The shift to try when one has failed. */
    public static double next(double shift) {
        return Math.max(FIRST, shift * GROWTH * GROWTH);
    }

    /** Assembles and factors. The shift is remembered, since B only gets worse as the run goes on. */
    public boolean factor(SchurSystem schur, Phases phases, Worker worker) {
        // Each failure costs an assembly, so the shift grows faster with each one in a row.
        for (double growth = GROWTH; shift <= LAST; shift = Math.max(FIRST, shift * growth), growth *= 3) {
            phases.enter(Phases.Phase.SCHUR_ELEMENTS);
            schur.assemble(worker);
            phases.enter(Phases.Phase.CHOLESKY);
            if (schur.factor(shift, worker)) {
                return true;
            }
        }
        return false;
    }
}
