package org.chordwise.internal.interior;

import org.chordwise.Run;
import org.chordwise.internal.ipm.Strategy;

/** The order for one run of the loop. */
record Attempt(Step step, Way way) {
    /** The steps of a solve, in the order in which they can follow each other. */
    enum Step {
        WARM("warm start", Strategy.USUAL),
        COLD("cold start", Strategy.USUAL),

        UNCONVERTED("unconverted", Strategy.PATIENT),
        // The way back from a stalled conversion can leave X too far outside its cone to go on from.
        UNCONVERTED_COLD("unconverted restart", Strategy.USUAL),
        DENSE("dense blocks", Strategy.PATIENT),
        ORTHOGONAL("orthogonal factor", Strategy.PATIENT),

        PATIENT("patient restart", Strategy.PATIENT),
        CAUTIOUS("cautious restart", Strategy.CAUTIOUS),
        CENTRED("centred restart", Strategy.CENTRED);

        private final String detail;

        @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
        private final Strategy strategy;

        Step(String detail, Strategy strategy) {
            this.detail = detail;
            this.strategy = strategy;
        }
    }

    boolean startsFromBest() {
        return step == Step.UNCONVERTED || step == Step.DENSE || step == Step.ORTHOGONAL;
    }

    Strategy strategy() {
        return step.strategy;
    }

    /** Its name in {@link Run#detail}. */
    String detail() {
        return step.detail;
    }
}
