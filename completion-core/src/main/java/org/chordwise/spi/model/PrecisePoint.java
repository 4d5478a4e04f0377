package org.chordwise.spi.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** A point with more digits than double has. X and Y lie in their cones; the equations need not hold. */
public interface PrecisePoint {
    /** The digits that its values are good for. */
    MathContext digits();

    BigDecimal z(int constraint);

    BigDecimal x(int block, int row, int column);

    BigDecimal y(int block, int row, int column);

    /** The nearest point in double. */
    Point rounded();
}
