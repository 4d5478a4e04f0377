package org.chordwise.internal.interior;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.chordwise.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryPolicyTest {
    /** Takes the predicted seconds of each way, in their order, with "-" for one that does not exist. */
    private static RecoveryPolicy.Prices prices(String seconds) {
        List<String> ofWay = List.of(seconds.split(" +", -1));
        return way -> Optional.of(ofWay.get(List.of(Way.values()).indexOf(way)))
                .filter(text -> !text.equals("-"))
                .map(Double::valueOf);
    }

    private static String name(Attempt attempt) {
        return attempt.detail() + " " + attempt.way();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # last run  | way         | reason          | error | first, unconverted, dense, orthogonal | next run
        COLD        | FIRST       | OPTIMAL         | 1e-8  | 1 1 1 1       | none
        COLD        | FIRST       | INFEASIBLE      | 1     | 1 1 1 1       | none
        COLD        | FIRST       | CUTOFF          | 1     | 1 1 1 1       | none
        COLD        | FIRST       | ITERATION_LIMIT | 1     | 1 1 1 1       | none
        WARM        | FIRST       | STALLED         | 1     | 1 1 1 1       | cold start FIRST
        # Each failure leads to the next way that the problem has.
        COLD        | FIRST       | STALLED         | 1e-3  | 1 1 1 1       | unconverted UNCONVERTED
        COLD        | FIRST       | NO_STEP         | 1e-3  | 1 - 1 1       | dense blocks DENSE
        COLD        | FIRST       | SINGULAR        | 1e-3  | 1 - - 1       | orthogonal factor ORTHOGONAL
        COLD        | FIRST       | DIVERGED        | 1e-3  | 1 - - -       | patient restart FIRST
        UNCONVERTED | UNCONVERTED | STALLED         | 1e-3  | 1 1 - -       | unconverted restart UNCONVERTED
        UNCONVERTED_COLD | UNCONVERTED | STALLED         | 1e-3  | 1 1 - -       | patient restart UNCONVERTED
        COLD        | FIRST       | DRIFTING        | 1e-1  | 1 1 1 1       | none
        ORTHOGONAL  | ORTHOGONAL  | STALLED         | 1e-3  | 1 - - 1       | patient restart ORTHOGONAL
        PATIENT     | ORTHOGONAL  | STALLED         | 1e-3  | 1 - - 1       | cautious restart ORTHOGONAL
        CAUTIOUS    | FIRST       | STALLED         | 1     | 1 1 1 1       | centred restart FIRST
        CAUTIOUS    | FIRST       | STALLED         | 1     | 2 1 1 1       | none
        CENTRED     | FIRST       | STALLED         | 1     | 1 1 1 1       | none
        # With six digits, a run may take a second more than the first.
        COLD        | FIRST       | STALLED         | 5e-7  | 10 - 11 -     | dense blocks DENSE
        COLD        | FIRST       | STALLED         | 5e-7  | 10 - 11.5 -   | none
        COLD        | FIRST       | STALLED         | 5e-7  | 0.5 - - -     | patient restart FIRST
        # With four, two minutes and ten times the first.
        COLD        | FIRST       | STALLED         | 5e-5  | 10 - 220 -    | dense blocks DENSE
        COLD        | FIRST       | STALLED         | 5e-5  | 10 - 221 -    | patient restart FIRST
        # With fewer, any time, except for the orthogonal factor.
        COLD        | FIRST       | STALLED         | 1e-2  | 10 - 1e6 -    | dense blocks DENSE
        COLD        | FIRST       | STALLED         | 1e-2  | 10 - - 1e6    | patient restart FIRST
        """)
    void theNextRun(Attempt.Step step, Way way, Run.Reason reason, double error, String seconds, String expected) {
        assertEquals(
                expected,
                RecoveryPolicy.next(new Attempt(step, way), reason, error, prices(seconds))
                        .map(RecoveryPolicyTest::name)
                        .orElse("none"));
    }

    @ParameterizedTest
    @CsvSource({"2 7 - -, warm start UNCONVERTED", "2 8 - -, cold start FIRST", "2 - - -, cold start FIRST"})
    void aStartIsWorthAnUnconvertedPlanThatIsNotMuchSlower(String seconds, String expected) {
        assertEquals(expected, name(RecoveryPolicy.withUnconvertedStart(prices(seconds))));
    }

    @ParameterizedTest
    @CsvSource({
        "STALLED, 1e-3, 220, true",
        "STALLED, 1e-3, 221, false",
        "STALLED, 5e-7, 1, true",
        "STALLED, 5e-7, 2, false",
        "OPTIMAL, 1e-8, 0, false",
        "ITERATION_LIMIT, 1, 0, false"
    })
    void anotherFormFollowsAFailureThatIsWorthItsTime(
            Run.Reason reason, double error, double seconds, boolean expected) {
        assertEquals(expected, RecoveryPolicy.triesAnotherForm(reason, error, 10, seconds));
    }
}
