package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.chordwise.Method;
import org.chordwise.Solution;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The handing over of columns within a factorisation. */
class BalanceTest {
    private static final int ORDER = 301;

    private final List<Transport> members = new ArrayList<>();
    private final AtomicInteger handovers = new AtomicInteger();

    @AfterEach
    void close() throws InterruptedException {
        members.forEach(Transport::close);
        members.clear();
        ClusterTest.await(() -> Arena.bytesHeld() == 0);
    }

    /** The odd columns of 32. */
    private static Backlog oddColumns() {
        Backlog backlog = new Backlog(Grid.of(32 * 256, new Division(new double[] {1, 1}, Keeping.COPIED)));
        IntStream.range(0, 16).forEach(k -> backlog.put(2 * k + 1, 0));
        return backlog;
    }

    @Test
    void theFirstColumnThatCanGoOnIsNext() {
        Backlog backlog = oddColumns();
        assertEquals(OptionalInt.empty(), backlog.next(0));
        backlog.put(1, 1);
        assertEquals(OptionalInt.of(1), backlog.next(1));
        backlog.remove(1);
        backlog.put(3, 2);
        assertEquals(OptionalInt.of(5), backlog.next(2));
        assertEquals(OptionalInt.of(3), backlog.next(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3})
    void columnsMoveUntilBothWouldEndTogether(double theirSpeed) {
        Backlog backlog = oddColumns();
        assertEquals(OptionalInt.empty(), backlog.toGive(0.95 * theirSpeed * backlog.flops(), theirSpeed));
        double theirs = 0;
        for (OptionalInt column = backlog.toGive(theirs, theirSpeed);
                column.isPresent();
                column = backlog.toGive(theirs, theirSpeed)) {
            theirs += backlog.flops(column.getAsInt());
            backlog.remove(column.getAsInt());
        }
        assertEquals(1, theirs / theirSpeed / backlog.flops(), 0.1);
        assertTrue(backlog.has(1));
    }

    /** Rank 1 starts each factorisation only when the caller has sent its first column, and has then run out of work. */
    private void startWithALateMember(Runnable onHandover) throws InterruptedException {
        members.addAll(Meshes.of(Keeping.COPIED, 1, 1));
        Semaphore reports = new Semaphore(0);
        members.get(1).arrivals = kind -> {
            if (kind == Tag.Kind.ASSEMBLE || kind == Tag.Kind.TIMES) {
                reports.drainPermits();
            } else if (kind == Tag.Kind.BACKLOG) {
                reports.release();
            }
        };
        members.get(1).observer = kind -> {
            try {
                assertTrue(kind != Tag.Kind.FACTOR || reports.tryAcquire(2, 1, TimeUnit.MINUTES));
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        members.get(0).arrivals = kind -> {
            if (kind == Tag.Kind.HANDOVER) {
                handovers.incrementAndGet();
                onHandover.run();
            }
        };
    }

    /** Returns the dual objective of each iteration. */
    private List<Double> assertSolves(Keeping keeping, boolean single) {
        List<Double> objectives = new ArrayList<>();
        Solution solution = Meshes.solver(members.get(0), Method.COMPLETION)
                .members(new Meshes.Ideal(members.get(0), keeping, single))
                .listener(progress -> objectives.add(progress.dualObjective()))
                .build()
                .solve(Cycles.cut(ORDER));
        Cycles.assertSolved(ORDER, solution);
        return objectives;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLateMemberHandsColumnsOverAndNoDigitChanges(boolean single) throws InterruptedException {
        members.addAll(Meshes.of(Keeping.GATHERED, 1, 1));
        List<Double> expected = assertSolves(Keeping.GATHERED, single);
        close();

        startWithALateMember(() -> {});
        assertEquals(expected, assertSolves(Keeping.COPIED, single));
        assertTrue(handovers.get() > 0);
    }

    @Test
    void theCallerGoesOnWhenAMemberIsLostAfterAHandover() throws InterruptedException {
        startWithALateMember(() -> Sockets.spawn("loss", members.get(1)::close));
        assertSolves(Keeping.COPIED, true);
        assertTrue(members.get(1).isClosed());
    }
}
