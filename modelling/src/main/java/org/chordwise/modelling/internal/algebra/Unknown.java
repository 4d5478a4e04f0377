package org.chordwise.modelling.internal.algebra;

/** One unknown, as a scalar. */
public final class Unknown extends Sparse {
    private final long key;

    public Unknown(Scope scope, long key) {
        super(1, 1, scope);
        this.key = key;
    }

    @Override
    public int terms(long entry) {
        return 1;
    }

    @Override
    public long key(long entry, int term) {
        return key;
    }

    @Override
    public double coefficient(long entry, int term) {
        return 1;
    }
}
