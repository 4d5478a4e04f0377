package org.chordwise.internal.solve;

import org.chordwise.DimacsErrors;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.model.Measures;

/** One iteration, for the listener. */
public record Report(
        int iteration, Measures measures, DimacsErrors errors, double primalStep, double dualStep, double seconds) {
    /** The same iteration as one of the dual, whose objective is negated. */
    public Report exchanged() {
        return new Report(
                iteration,
                measures.exchanged(),
                Framing.exchanged(errors),
                /* primalStep= */ dualStep,
                /* dualStep= */ primalStep,
                seconds);
    }
}
