package org.chordwise.modelling.internal.forms;

import java.util.function.LongToDoubleFunction;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.modelling.Form;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Terms;
import org.chordwise.modelling.internal.cones.Membership;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.model.Guess;

/** A program as the solver's problem. Their optima differ only by the objective's constant. */
public abstract sealed class Formulation permits PrimalForm, DualForm, SubstitutedForm {
    final Program program;

    Formulation(Program program, double rows) {
        this.program = program;
        Terms.requireRoom(rows);
    }

    /** Poses the form that is asked for, which may be the cheaper one. */
    public static Formulation of(Scope scope, Program program, Form form) {
        Substitution substitution = new Substitution(scope, program);
        Homes homes = new Homes(scope, substitution.program);
        if (form == Form.DUAL || (form == Form.AUTO && homes.dualIsCheaper())) {
            return new DualForm(program, homes.dualRows());
        }
        Formulation primal = new PrimalForm(substitution.program, homes);
        return substitution.isEmpty() ? primal : new SubstitutedForm(substitution, primal);
    }

    public abstract Problem problem();

    /** 1 for a model that minimises, and −1 for one that maximises. */
    public int sense() {
        return program.sense();
    }

    public Framing framing() {
        return new Framing(program.constant(), this instanceof DualForm);
    }

    public abstract Assignment read(Solution solution);

    /** A start from an earlier solution. */
    public abstract Guess guess(Assignment earlier);

    /** A membership's body at a point. An inequality that it violates gets 0. */
    static LongToDoubleFunction slack(Membership membership, Assignment point) {
        double least = membership.cone == Membership.Cone.NONNEGATIVE ? 0 : Double.NEGATIVE_INFINITY;
        return coordinate -> Math.max(least, membership.body.valueAt(coordinate, point::valueOrOne));
    }
}
