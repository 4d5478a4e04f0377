package org.chordwise.server.internal.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.chordwise.server.internal.queue.FairShare.Request;
import org.junit.jupiter.api.Test;

class FairShareTest {
    private static final Request OF_ANN = new Request("ann's", 1, 10);
    private static final Request OF_BO = new Request("bo's", 2, 1);
    private static final List<Request> BOTH = List.of(OF_ANN, OF_BO);

    private final FairShare share = new FairShare();

    @Test
    void theOlderRequestGoesFirstThenTheUserWithLessRunningThenTheOneWhoHasHadLess() {
        assertEquals(Optional.of(OF_ANN), share.choose(BOTH, 10, 0));
        share.started(1, 0);
        assertEquals(Optional.of(OF_BO), share.choose(BOTH, 10, 0));
        share.ended(1, 100);
        share.started(2, 100);
        assertEquals(Optional.of(OF_ANN), share.choose(BOTH, 10, 105));
        share.ended(2, 110);
        assertEquals(Optional.of(OF_BO), share.choose(BOTH, 10, 110));
    }

    @Test
    void workOfLongAgoIsForgiven() {
        share.started(1, 0);
        share.ended(1, 1000);
        share.started(2, 40_000);
        share.ended(2, 40_010);
        assertEquals(Optional.of(OF_ANN), share.choose(List.of(OF_BO, OF_ANN), 10, 40_010));
    }

    @Test
    void smallWorkPassesALargeOneOnlyForAWhile() {
        assertEquals(Optional.of(OF_BO), share.choose(BOTH, 5, 0));
        assertEquals(Optional.of(OF_BO), share.choose(BOTH, 5, FairShare.PATIENCE_SECONDS));
        assertEquals(Optional.empty(), share.choose(BOTH, 5, FairShare.PATIENCE_SECONDS + 1));
        assertEquals(Optional.of(OF_ANN), share.choose(BOTH, 10, FairShare.PATIENCE_SECONDS + 2));
    }
}
