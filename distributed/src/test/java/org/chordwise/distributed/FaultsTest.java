package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.chordwise.MemberReport;
import org.chordwise.Method;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
    private static final int ORDER = 201;

    /** KILL ends the process, STOP freezes it, and a hang leaves it answering heartbeats with its work stuck. */
    @ParameterizedTest
    @CsvSource({"ASSEMBLE, KILL", "FACTOR, KILL", "SOLVE, KILL", "COLUMNS, KILL", "FACTOR, STOP", "ASSEMBLE, hang"})
    void theOthersTakeOverFromALostMember(String phase, String fate) throws IOException, InterruptedException {
        List<Transport> members = Meshes.of(Secret.NONE, 1, 1);
        Process victim = Victim.start(members, phase, fate);
        try {
            Solution solution = Solver.builder()
                    .method(Method.COMPLETION)
                    .threads(1)
                    .memoryLimit(
                            200_000_000) // too little for the whole factor beside a JVM, so that the solves are shared
                    .members(new ClusterMembers(members.get(0), Rows.HASHED, PrimalDirection.COLUMNS))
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
            members.forEach(Transport::close);
        }
    }

    @Test
    void aMemberFreesWhatItHeldForACallerThatDies() throws IOException, InterruptedException {
        try (Transport member = Meshes.member(Secret.NONE, 1, sentence -> {})) {
            AtomicLong held = new AtomicLong();
            member.observer = kind -> held.set(Arena.bytesHeld());

            assertEquals(137, Victim.start(List.of(member), "", "call").waitFor());

            assertTrue(held.get() > 0);
            ClusterTest.await(() -> member.openSolves() == 0 && Arena.bytesHeld() == 0);
        }
    }

    /** The member claims a heap that is too small, or else finds that out when the problem arrives. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMemberWhoseHeapIsTooSmallIsNamed(boolean inAdvance) throws InterruptedException {
        List<Transport> members = Meshes.of(Secret.NONE, 1, 1);
        Transport caller = members.get(0);
        Transport small = members.get(1);
        small.observer = kind -> {
            throw new OutOfMemoryError();
        };
        if (inAdvance) {
            small.heapBytes = 1000;
            ClusterTest.await(() -> caller.links().get(0).status().heapBytes() == 1000);
        }
        String message = assertThrows(
                        ClusterException.class,
                        () -> Meshes.solver(caller, Method.DENSE).build().solve(Cycles.cut(21)))
                .getMessage();
        members.forEach(Transport::close);
        assertTrue(
                message.startsWith("Member " + small.status().address() + " cannot take part")
                        && message.contains("Java heap"),
                message);
        assertEquals(inAdvance, message.contains("needs at least"));
    }

    @Test
    void aMemberOfAnotherReleaseIsNamed() throws IOException, InterruptedException {
        try (Transport caller = Meshes.member(Secret.NONE, 1, sentence -> {});
                Wire wire = new Wire(
                        new Socket(
                                InetAddress.getLoopbackAddress(),
                                caller.switchboard.address().getPort()),
                        Secret.NONE,
                        true)) {
            wire.write(new Greeting(
                            new UUID(1, 1),
                            "test",
                            true,
                            List.of(),
                            new MemberStatus("there:1", "0.0.1", 1, 1, 1, 1, 0, 0, 0),
                            Set.of())
                    .frame());
            wire.flush();
            ClusterTest.await(() -> caller.links().size() == 1);
            String message = assertThrows(
                            ClusterException.class,
                            () -> Meshes.solver(caller, Method.DENSE).build().solve(Cycles.cut(5)))
                    .getMessage();
            assertTrue(message.startsWith("Member there:1 runs Chordwise 0.0.1"), message);
        }
    }
}
