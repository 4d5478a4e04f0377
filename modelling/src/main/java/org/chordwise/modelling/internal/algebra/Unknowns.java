package org.chordwise.modelling.internal.algebra;

/** A whole variable, or a part of a Hermitian one. Nothing is stored, so its order may be large. */
public final class Unknowns extends Sparse {
    /** Which of the variable's keys an entry reads. */
    public enum Reading {
        /** That of its own position. */
        PLAIN,
        /** That of its position in the lower triangle. */
        SYMMETRIC,
        /** That of its position in the upper triangle, and negated if it lies there itself. The diagonal is 0. */
        IMAGINARY
    }

    public final Variable variable;
    public final Reading reading;

    public Unknowns(Scope scope, Variable variable, Reading reading) {
        super(variable.rows(), variable.columns(), scope);
        this.variable = variable;
        this.reading = reading;
    }

    @Override
    public int terms(long entry) {
        return reading == Reading.IMAGINARY && entry == mirrorOf(entry) ? 0 : 1;
    }

    @Override
    public long key(long entry, int term) {
        return variable.firstKey()
                + switch (reading) {
                    case PLAIN -> entry;
                    case SYMMETRIC -> Math.max(entry, mirrorOf(entry));
                    case IMAGINARY -> Math.min(entry, mirrorOf(entry));
                };
    }

    @Override
    public double coefficient(long entry, int term) {
        return reading == Reading.IMAGINARY && entry < mirrorOf(entry) ? -1 : 1;
    }
}
