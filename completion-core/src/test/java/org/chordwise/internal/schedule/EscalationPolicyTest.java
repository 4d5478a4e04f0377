package org.chordwise.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chordwise.Enclosure;
import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.Status;
import org.chordwise.internal.verdict.Answer;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EscalationPolicyTest {
    @ParameterizedTest
    @CsvSource({
        "OPTIMAL, true, false, 1e-8, 0",
        "OPTIMAL, false, false, 1e-8, 1",
        "PRIMAL_INFEASIBLE, true, false, NaN, 0",
        "DUAL_INFEASIBLE, false, true, NaN, 1",
        "NEAR_OPTIMAL, false, false, 5e-7, 3",
        "NEAR_OPTIMAL, true, false, 5e-5, 60",
        "NUMERICAL_FAILURE, false, false, 1, 60",
        "NUMERICAL_FAILURE, false, true, 1, 1",
        "NUMERICAL_FAILURE, true, true, 1, 1",
        "TIME_LIMIT, false, false, 1, 0",
        "CUTOFF, false, false, 1, 0"
    })
    void moreDigitsGetTheTimeThatTheDoubtIsWorth(
            Status status, boolean proved, boolean confirmed, double error, double seconds) {
        Measures none = new Measures(0, 0, 0, 0, 0);
        Answer answer = new Answer(
                status,
                new Point(new double[0], List.of(), List.of()),
                none,
                none.errors(new Measures.Scales(1, 1)),
                new Enclosure(0, 0),
                proved,
                confirmed,
                error,
                Double.NaN,
                "",
                null);
        Settings settings = new Settings(
                Method.AUTO, Precision.AUTO, Double.NaN, Double.POSITIVE_INFINITY, 500, 1, Double.NaN, 1, null);
        assertEquals(seconds, Escalation.allowedSeconds(answer, settings));
    }
}
