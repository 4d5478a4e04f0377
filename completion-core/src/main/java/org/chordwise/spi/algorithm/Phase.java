package org.chordwise.spi.algorithm;

/** What a solve spends its time on. */
public enum Phase {
    PRESOLVE("presolve"),
    PLAN("plan"),
    FACTORS("factors"),
    SCHUR_ELEMENTS("schurElements"),
    CHOLESKY("cholesky"),
    DIRECTION("dX"),
    STEPS("steps"),
    SWEEPS("sweeps"),
    EIGENVALUES("eigenvalues"),
    SUBPROBLEM("subproblem"),
    ERRORS("errors"),
    PROOF("proof");

    private final String label;

    Phase(String label) {
        this.label = label;
    }

    /** The name that it is reported under. */
    public String label() {
        return label;
    }
}
