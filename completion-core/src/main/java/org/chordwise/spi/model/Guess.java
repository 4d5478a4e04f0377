package org.chordwise.spi.model;

import java.util.List;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;

/** A point to start from. Nothing is promised about it, and it is read only where the solver needs it. */
public final class Guess {
    public final double[] z;
    public final List<Lookup> x;
    public final List<Lookup> y;

    public Guess(double[] z, List<Lookup> x, List<Lookup> y) {
        this.z = z;
        this.x = x;
        this.y = y;
    }

    public static Guess of(Point point) {
        return new Guess(
                point.z,
                List.copyOf(point.x),
                point.y.stream().map(Entries::lookup).toList());
    }

    public Guess withMultipliers(double[] multipliers) {
        return new Guess(multipliers, x, y);
    }
}
