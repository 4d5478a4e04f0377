package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.chordwise.MemberReport;
import org.chordwise.Method;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    private static final int ORDER = 201;

    /** KILL ends the process, STOP freezes it, and a hang leaves it answering heartbeats with its work stuck. */
    @ParameterizedTest
    @CsvSource({"ASSEMBLE, KILL", "FACTOR, KILL", "SOLVE, KILL", "COLUMNS, KILL", "FACTOR, STOP", "ASSEMBLE, hang"})
    void theOthersTakeOverFromALostMember(String phase, String fate) throws IOException, InterruptedException {
        try (Cluster caller = Cluster.builder().patience(Victim.PATIENCE).start();
                Cluster survivor = Cluster.builder()
                        .patience(Victim.PATIENCE)
                        .threads(1)
                        .join(caller.address())
                        .start()) {
            Process victim = Victim.start(caller.address(), phase, fate);
            try {
                assertEquals("ready", victim.inputReader(StandardCharsets.UTF_8).readLine());
                survivor.awaitMembers(3, Duration.ofMinutes(1));
                Solution solution = Solver.builder()
                        .method(Method.COMPLETION)
                        .threads(1)
                        .members(caller.members(Rows.HASHED, PrimalDirection.COLUMNS))
                        .build()
                        .solve(Cycles.cut(ORDER));

                Cycles.assertSolved(ORDER, solution);
                assertEquals(3, solution.members().size());
                long[] work = solution.members().stream()
                        .mapToLong(MemberReport::work)
                        .sorted()
                        .toArray();
                assertTrue(
                        work[0] > 0 && 2 * work[0] < work[1],
                        "the victim worked, and then stopped: " + Arrays.toString(work));
            } finally {
                victim.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void aMemberFreesWhatItHeldForACallerThatDies() throws IOException, InterruptedException {
        try (Cluster member = Cluster.builder().patience(Victim.PATIENCE).start()) {
            AtomicLong held = new AtomicLong();
            member.transport().observer = kind -> held.set(Arena.bytesHeld());
            assertEquals(137, Victim.start(member.address(), "", "call").waitFor());
            assertTrue(held.get() > 0);
            ClusterTest.await(() -> member.transport().openSolves() == 0 && Arena.bytesHeld() == 0);
        }
    }
}
