package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.chordwise.exact.BinaryProblem;
import org.chordwise.exact.ExactResult;
import org.chordwise.exact.ExactSolver;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.relaxations.WeightedGraph;
import org.junit.jupiter.api.Test;

class SharedSearchTest {
    private static final BinaryProblem PROBLEM = problem();
    private static final double OPTIMUM =
            ExactSolver.builder().build().solve(PROBLEM).value();

    /** Three separate graphs, so that a node waits while the caller holds another. Without whole weights, each has a tree of some depth. */
    private static BinaryProblem problem() {
        SplittableRandom random = new SplittableRandom(1);
        WeightedGraph.Builder graph = WeightedGraph.builder(120);
        for (int u = 0; u < 120; u++) {
            for (int v = u % 3; v < u; v += 3) {
                graph.edge(u, v, random.nextDouble());
            }
        }
        return BinaryProblem.maxCut(graph.build());
    }

    private static Transport member(int threads) {
        return Meshes.member(Secret.NONE, threads, sentence -> {});
    }

    /** The caller runs these in turn when it tells its listener, and searches no further meanwhile. */
    private static ExactResult solve(Transport caller, Runnable... pauses) {
        Iterator<Runnable> next = List.of(pauses).iterator();
        ExactResult result = ExactSolver.builder()
                .threads(1)
                .members(new ClusterMembers(caller, Rows.AUTO, PrimalDirection.AUTO))
                .listener(progress -> {
                    if (next.hasNext()) {
                        next.next().run();
                    }
                })
                .build()
                .solve(PROBLEM);
        assertTrue(result.isExact());
        assertEquals(OPTIMUM, result.value());
        return result;
    }

    @Test
    void aMemberThatDiesInMidSearchLosesNoPartOfTheProof() throws IOException, InterruptedException {
        try (Transport caller = member(1)) {
            Process victim = Victim.start(List.of(caller), "SUBTREE", "KILL");
            try {

                ExactResult result = solve(
                        caller,
                        () -> victim.onExit().orTimeout(1, TimeUnit.MINUTES).join());
                assertEquals(137, victim.waitFor());
                assertTrue(result.nodesByMember().get(1) >= 2);
                assertEquals(1, result.warnings().size());
                assertTrue(
                        result.warnings().get(0).contains("take over"),
                        result.warnings().toString());
            } finally {
                victim.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void aMemberThatJoinsInMidSearchGetsWork() throws InterruptedException {
        List<Transport> late = new ArrayList<>();
        CompletableFuture<Tag.Kind> worked = new CompletableFuture<>();
        CompletableFuture<String> linked = new CompletableFuture<>();
        try (Transport caller = Meshes.member(Secret.NONE, 1, linked::complete)) {
            // The caller looks for new members only between its pauses, so the first lasts until it has the link.
            Runnable join = () -> {
                late.add(member(2));
                late.get(0).observer = worked::complete;
                late.get(0).switchboard.dial(caller.switchboard.address());
                linked.orTimeout(1, TimeUnit.MINUTES).join();
            };
            ExactResult result = solve(
                    caller, join, () -> worked.orTimeout(1, TimeUnit.MINUTES).join());
            assertEquals(List.of(), result.warnings());
            assertTrue(result.nodesByMember().get(1) > 0);
            assertEquals(
                    result.nodes(),
                    result.nodesByMember().stream().mapToLong(Long::longValue).sum());
            ClusterTest.await(() -> late.get(0).openSolves() == 0 && Arena.bytesHeld() == 0);
        } finally {
            late.forEach(Transport::close);
        }
    }
}
