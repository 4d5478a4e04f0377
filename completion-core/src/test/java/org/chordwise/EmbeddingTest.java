package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a program that embeds the solver relies on: cancellation, streams, a shared budget, runs and warnings. */
@Timeout(60)
class EmbeddingTest {
    private static final int ORDER = 101;
    private static final double OPTIMUM = ORDER * (1 + Math.cos(Math.PI / ORDER)) / 2;

    private final Problem problem;

    EmbeddingTest() throws IOException {
        problem = Texts.read(Texts.cycle(ORDER)).problem();
    }

    @Test
    void aCancellationStopsASolveWithoutAnInterrupt() {
        Cancellation cancellation = new Cancellation();
        Solver solver = Solver.builder()
                .cancellation(cancellation)
                .listener(progress -> {
                    if (progress.iteration() == 3) {
                        CompletableFuture.runAsync(cancellation::cancel).join();
                    }
                })
                .build();
        Solution solution = solver.solve(problem);

        assertFalse(Thread.currentThread().isInterrupted());
        assertEquals(Status.CANCELLED, solution.status());
        assertTrue(solution.boundProved() && solution.bound() >= OPTIMUM);
        assertEquals(1, solution.runs().size());
        assertEquals(Run.Reason.CANCELLED, solution.runs().get(0).reason());
        assertEquals(3, solution.runs().get(0).iterations());
        assertEquals(0, solver.toBuilder().build().solve(problem).iterations());
    }

    @Test
    void streamsHoldWhatFilesDo(@TempDir Path folder) throws IOException {
        Solution solution = Solver.builder().method(Method.COMPLETION).build().solve(problem);
        StringWriter full = new StringWriter();
        StringWriter partial = new StringWriter();
        StringWriter picture = new StringWriter();
        solution.write(full);
        solution.writePartial(partial);
        problem.writePicture(picture, "cycle");
        solution.write(folder.resolve("full"));
        solution.writePartial(folder.resolve("partial"));
        problem.writePicture(folder.resolve("picture"), "cycle");
        assertEquals(Files.readString(folder.resolve("full")), full.toString());
        assertEquals(Files.readString(folder.resolve("partial")), partial.toString());
        assertEquals(Files.readString(folder.resolve("picture")), picture.toString());

        InputStream text = new ByteArrayInputStream(full.toString().getBytes(StandardCharsets.UTF_8));
        Solution again = Solver.builder().build().solve(problem, StartingPoint.read(problem, text, "memory"));
        Texts.assertOptimal(OPTIMUM, again);
        assertEquals(0, again.iterations());
    }

    @Test
    void aSolveResumesFromACheckpointInAStream() throws IOException {
        List<ByteArrayOutputStream> saved = new ArrayList<>();
        CheckpointSink sink = () -> {
            saved.add(new ByteArrayOutputStream());
            return saved.get(saved.size() - 1);
        };
        Solver.builder()
                .iterationLimit(4)
                .checkpoint(sink, Duration.ofDays(1))
                .build()
                .solve(problem);
        assertEquals(1, saved.size());
        byte[] bytes = saved.get(0).toByteArray();

        Solution resumed = Solver.builder()
                .build()
                .solve(problem, StartingPoint.fromCheckpoint(problem, new ByteArrayInputStream(bytes), "memory"));
        Texts.assertOptimal(OPTIMUM, resumed);
        assertEquals("warm start", resumed.runs().get(0).detail());
        assertEquals(resumed.iterations() - 4, resumed.runs().get(0).iterations());
        InputStream cutShort = new ByteArrayInputStream(bytes, 0, bytes.length - 1);
        assertThrows(InvalidFileException.class, () -> StartingPoint.fromCheckpoint(problem, cutShort, "memory"));
    }

    @Test
    void aCheckpointThatFailsIsOneWarning() {
        CheckpointSink full = () -> {
            throw new IOException("the store is full");
        };
        Solution solution =
                Solver.builder().checkpoint(full, Duration.ZERO).build().solve(problem);
        Texts.assertOptimal(OPTIMUM, solution);
        assertEquals(List.of("No checkpoint was written: the store is full"), solution.warnings());
    }

    /** A budget with room for one dense solve and not for two. */
    private MemoryBudget roomForOne() {
        return MemoryBudget.of(3 * dense().build().plan(problem).chosen().predictedBytes() / 2);
    }

    private static Solver.Builder dense() {
        return Solver.builder().method(Method.DENSE).threads(1);
    }

    @Test
    void solvesThatShareABudgetTakeTurnsAndGiveTheSameBits() throws Exception {
        MemoryBudget budget = roomForOne();
        AtomicLong mostReserved = new AtomicLong();
        Solver solver = dense().memoryBudget(budget)
                .listener(progress -> mostReserved.accumulateAndGet(budget.reserved(), Math::max))
                .build();
        Solution alone = dense().build().solve(problem);

        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<Solution>> solves = IntStream.range(0, 8)
                .mapToObj(k -> threads.submit(() -> solver.solve(problem)))
                .toList();
        threads.shutdown();
        for (Future<Solution> solve : solves) {
            assertArrayEquals(alone.multipliers(), solve.get().multipliers());
        }
        assertTrue(mostReserved.get() > budget.capacity() / 2 && mostReserved.get() <= budget.capacity());
        assertEquals(0, budget.reserved());
    }

    @Test
    void aSolveThatWaitsForMemoryKeepsItsTimeLimit() {
        MemoryBudget budget = roomForOne();
        Solver waiting =
                dense().memoryBudget(budget).timeLimit(Duration.ofMillis(300)).build();
        List<Solution> meanwhile = new ArrayList<>();
        Solver holding = dense().memoryBudget(budget)
                .listener(progress -> {
                    if (progress.iteration() == 1) {
                        meanwhile.add(CompletableFuture.supplyAsync(() -> waiting.solve(problem))
                                .join());
                    }
                })
                .build();

        Texts.assertOptimal(OPTIMUM, holding.solve(problem));
        assertEquals(Status.TIME_LIMIT, meanwhile.get(0).status());
        assertEquals(List.of(), meanwhile.get(0).runs());
        assertEquals(0, budget.reserved());
    }

    @Test
    void aSolveWithinAListenerDoesNotWaitForItsOwnThread() {
        MemoryBudget budget = roomForOne();
        Solver inner = dense().memoryBudget(budget).build();
        List<Solution> within = new ArrayList<>();
        dense().memoryBudget(budget)
                .iterationLimit(0)
                .listener(progress -> within.add(inner.solve(problem)))
                .build()
                .solve(problem);
        Texts.assertOptimal(OPTIMUM, within.get(0));
    }

    @Test
    void eachRefusalHasItsType() {
        assertThrows(
                ProblemTooLargeException.class,
                () -> dense().memoryBudget(MemoryBudget.of(1000)).build().solve(problem));
        assertThrows(InvalidInputException.class, () -> MemoryBudget.of(0));
        assertThrows(InvalidInputException.class, () -> Solver.builder().tolerance(2));
        assertThrows(
                UnsuitableMethodException.class,
                () -> Solver.builder().method(Method.BUNDLE).build().plan(problem));
    }

    @Test
    void objectsDescribeThemselves() {
        Solver solver = dense().cutoff(3).build();
        assertEquals("Problem[maximise, 1 variables of size 101 in all, 101 constraints]", problem.toString());
        assertEquals("Solver[DENSE, tolerance 1.0E-7, 1 threads, cutoff 3.0]", solver.toString());
        assertEquals("Plan[dense]", solver.plan(problem).toString());
        String solution = solver.solve(problem).toString();
        assertTrue(
                solution.startsWith("Solution[OPTIMAL, objective 100.97") && solution.contains(", proved bound 100.97"),
                solution);
    }
}
