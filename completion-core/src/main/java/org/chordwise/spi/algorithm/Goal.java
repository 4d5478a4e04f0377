package org.chordwise.spi.algorithm;

import org.chordwise.spi.model.Measures;

/** The tolerance of the DIMACS errors, and the scales of the user's problem that they are measured in. */
public record Goal(double tolerance, Measures.Scales scales) {}
