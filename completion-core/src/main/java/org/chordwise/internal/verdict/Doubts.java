package org.chordwise.internal.verdict;

import java.util.Optional;
import org.chordwise.Enclosure;
import org.chordwise.Status;

/** Puts into words what a status does not promise. */
public final class Doubts {
    private Doubts() {}

    /** The warning that an answer needs, if it needs one. Takes the tolerance, and the sign of the user's objective. */
    public static Optional<String> of(Answer answer, double tolerance, double sign) {
        Status status = answer.status();
        if (status.isInfeasible()) {
            return answer.proved()
                    ? Optional.empty()
                    : Optional.of(
                            "No exact ray could be proved to lie near this one, so the answer rests on its errors alone");
        }
        if (status != Status.OPTIMAL && status != Status.NEAR_OPTIMAL && status != Status.NUMERICAL_FAILURE) {
            return Optional.empty();
        }
        if (!Double.isNaN(answer.drift())) {
            return Optional.of("The problem seems to be ill-posed: as the solve goes deeper the objective goes to "
                    + (float) (sign * answer.drift())
                    + ", and does not settle. Small errors do not show that this answer is near the optimum");
        }
        if (status == Status.NUMERICAL_FAILURE && (answer.proved() || answer.confirmed())) {
            return Optional.of(
                    (answer.proved()
                                    ? "The optimum is proved to lie in the enclosure"
                                    : "A solve in more digits has found the optimum")
                            + ", but the solution is too large for double precision to show small errors. A higher precision gives it in full");
        }
        if (answer.proved()) {
            return Optional.empty();
        }
        if (answer.errors().largest() <= tolerance && answer.error() > tolerance) {
            return Optional.of(
                    "The DIMACS errors are within the tolerance, but the errors relative to the problem's own terms are not");
        }
        return status == Status.NUMERICAL_FAILURE ? Optional.empty() : Optional.of(unproved(answer.enclosure(), sign));
    }

    private static String unproved(Enclosure enclosure, double sign) {
        if (enclosure.isBounded()) {
            return "The proved enclosure is wide, so the digits of the answer beyond it rest on the errors alone";
        }
        if (Double.isInfinite(enclosure.low()) && Double.isInfinite(enclosure.high())) {
            return "No bound on the optimum could be proved, so the answer rests on the errors alone";
        }
        boolean lacksLower = Double.isInfinite(enclosure.low()) == (sign > 0);
        return "No " + (lacksLower ? "lower" : "upper")
                + " bound on the optimum could be proved, so on that side the answer rests on the errors alone";
    }
}
