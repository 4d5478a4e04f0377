package org.chordwise.modelling;

/** Which of a model and its dual the solver gets. The answer is in the model's terms either way. */
public enum Form {
    /** The one that is cheaper by its numbers of equations and free variables. */
    AUTO,
    /** The model itself, with an equation for each entry of each condition. It suits large semidefinite variables. */
    PRIMAL,
    /** Its dual, with an equation for each unknown. It suits matrix inequalities and long norms in few unknowns. */
    DUAL
}
