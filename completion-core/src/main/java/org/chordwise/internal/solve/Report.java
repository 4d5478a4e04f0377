package org.chordwise.internal.solve;

import org.chordwise.DimacsErrors;
import org.chordwise.spi.model.Measures;

/** One iteration, for the listener. */
public record Report(
        int iteration, Measures measures, DimacsErrors errors, double primalStep, double dualStep, double seconds) {}
