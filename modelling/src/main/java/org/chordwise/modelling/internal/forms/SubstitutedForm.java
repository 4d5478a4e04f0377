package org.chordwise.modelling.internal.forms;

import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.spi.model.Guess;

/** A form of a program after a {@link Substitution}, which answers for the program before it. */
final class SubstitutedForm extends Formulation {
    private final Substitution substitution;
    private final Formulation inner;

    SubstitutedForm(Substitution substitution, Formulation inner) {
        super(substitution.program, 0);
        this.substitution = substitution;
        this.inner = inner;
    }

    @Override
    public Problem problem() {
        return inner.problem();
    }

    @Override
    public Assignment read(Solution solution) {
        return substitution.restored(inner.read(solution));
    }

    @Override
    public Guess guess(Assignment earlier) {
        return inner.guess(substitution.reduced(earlier));
    }
}
