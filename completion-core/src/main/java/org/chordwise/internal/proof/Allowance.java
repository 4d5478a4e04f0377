package org.chordwise.internal.proof;

import org.chordwise.linalg.memory.MemoryAccount;

/** The predicted seconds on one core that are left for the factorisations of proofs that the solve can do without. */
final class Allowance {
    /** They may take this share of the solve's predicted time, and at least so many seconds. */
    private static final double SHARE = 0.02;

    private static final double LEAST = 0.02;

    /** They get so many times as much where they prove the user's bound, which is worth as much as the solve. */
    private static final double FOR_BOUND = 50;

    private final MemoryAccount memory;
    private double seconds = LEAST;
    private double share = SHARE;

    Allowance(MemoryAccount memory) {
        this.memory = memory;
    }

    /** It comes before any stage. */
    void raiseForBound() {
        seconds = FOR_BOUND * LEAST;
        share = FOR_BOUND * SHARE;
    }

    /** Whether the user's bound comes from X, so that costlier ways to prove it are worth a try. */
    boolean isForBound() {
        return share > SHARE;
    }

    /** Takes the predicted seconds of a stage, or NaN. */
    void allowFor(double stageSeconds) {
        seconds += stageSeconds > 0 ? share * stageSeconds : 0;
    }

    boolean covers(double needed, double bytes) {
        return (needed <= seconds || needed <= LEAST / 10) && memory.fits(bytes);
    }

    /** Returns whether there was so much left, and so much memory is. What is too little to matter is free. */
    boolean spend(double needed, double bytes) {
        boolean covered = covers(needed, bytes);
        seconds -= covered && needed > LEAST / 10 ? needed : 0;
        return covered;
    }
}
