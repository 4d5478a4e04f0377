package org.chordwise.internal.ipm;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A stopwatch that charges the time of one solve to its phases. */
public final class Phases {
    /** The phases, with the names that they are reported under. */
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
    }

    private final Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
    private Phase current = Phase.PRESOLVE;
    private long since = System.nanoTime();

    public void enter(Phase phase) {
        long now = System.nanoTime();
        seconds.put(current, seconds.getOrDefault(current, 0.0) + (now - since) * 1e-9);
        current = phase;
        since = now;
    }

    public Map<String, Double> seconds() {
        enter(current);
        Map<String, Double> named = new LinkedHashMap<>();
        seconds.forEach((phase, time) -> named.put(phase.label, time));
        return Collections.unmodifiableMap(named);
    }
}
