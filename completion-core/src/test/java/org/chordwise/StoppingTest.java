package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.spi.text.WholeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, cancellation, checkpoints and starting points. */
class StoppingTest {
    private static final int ORDER = 201;
    private static final double OPTIMUM = ORDER * (1 + Math.cos(Math.PI / ORDER)) / 2;

    @TempDir
    Path folder;

    private final Problem problem;

    StoppingTest() throws IOException {
        problem = Texts.read(Texts.cycle(ORDER)).problem();
    }

    @Test
    void anInterruptReturnsTheBestIterateAndFreesTheMemory() {
        long before = Arena.bytesHeld();
        List<Double> errors = new ArrayList<>();
        Solution solution = Solver.builder()
                .method(Method.COMPLETION)
                .listener(progress -> {
                    errors.add(progress.errors().largest());
                    assertTrue(Arena.bytesHeld() > before);
                    if (progress.iteration() == 4) {
                        Thread.currentThread().interrupt();
                    }
                })
                .build()
                .solve(problem);

        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, solution.status());
        assertEquals(4, solution.iterations());
        assertEquals(Collections.min(errors), solution.errors().largest(), 1e-9);
        assertEquals(before, Arena.bytesHeld());
    }

    @Test
    void aListenerThatThrowsLeaksNothing() {
        long before = Arena.bytesHeld();
        Solver solver = Solver.builder()
                .listener(progress -> {
                    throw new ArithmeticException();
                })
                .build();
        assertThrows(ArithmeticException.class, () -> solver.solve(problem));
        assertEquals(before, Arena.bytesHeld());
    }

    @Test
    void limitsAreReportedAsSuch() {
        assertEquals(
                Status.TIME_LIMIT,
                Solver.builder().timeLimit(Duration.ZERO).build().solve(problem).status());
        Solution three = Solver.builder().iterationLimit(3).build().solve(problem);
        assertEquals(Status.ITERATION_LIMIT, three.status());
        assertEquals(3, three.iterations());
    }

    @Test
    void aProblemThatCannotFitIsRefusedWithItsNeed() {
        Solver solver =
                Solver.builder().method(Method.DENSE).memoryLimit(1_000_000).build();
        ProblemTooLargeException refusal = assertThrows(ProblemTooLargeException.class, () -> solver.solve(problem));
        assertEquals(solver.plan(problem).chosen().predictedBytes(), refusal.bytesNeeded());
        assertTrue(refusal.bytesNeeded() > 8L * 8 * ORDER * ORDER);
    }

    @ParameterizedTest
    @CsvSource({"COMPLETION, COMPLETION", "COMPLETION, DENSE", "DENSE, COMPLETION"})
    void aCheckpointResumesWhereItWasWritten(Method first, Method second) throws IOException {
        Path file = folder.resolve("checkpoint");
        Solution stopped = Solver.builder()
                .method(first)
                .iterationLimit(4)
                .checkpoint(file, Duration.ofDays(1))
                .build()
                .solve(problem);
        List<Progress> history = new ArrayList<>();
        Solution resumed = Solver.builder()
                .method(second)
                .listener(history::add)
                .build()
                .solve(problem, StartingPoint.fromCheckpoint(problem, file));

        assertEquals(4, history.get(0).iteration());
        assertEquals(stopped.primalObjective(), history.get(0).primalObjective(), 1e-9);
        assertEquals(stopped.dualObjective(), history.get(0).dualObjective(), 1e-9);
        Texts.assertOptimal(OPTIMUM, resumed);
    }

    @Test
    void aForeignOrDamagedCheckpointIsRefused() throws IOException {
        Path file = folder.resolve("checkpoint");
        Problem small = Texts.read(Texts.CYCLE).problem();
        Solver.builder()
                .iterationLimit(2)
                .checkpoint(file, Duration.ZERO)
                .build()
                .solve(small);
        Problem other = Texts.read(Texts.CYCLE.replaceFirst("-0.25", "-0.26")).problem();
        assertTrue(assertThrows(InvalidFileException.class, () -> StartingPoint.fromCheckpoint(other, file))
                .getMessage()
                .contains("another problem"));

        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x40;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(file, damaged);
                assertThrows(InvalidFileException.class, () -> StartingPoint.fromCheckpoint(small, file));
            }
        }
    }

    @Test
    void anUnwritableCheckpointIsRefusedBeforeTheSolve() {
        Solver solver = Solver.builder()
                .checkpoint(folder.resolve("missing/checkpoint"), Duration.ZERO)
                .listener(progress -> {
                    throw new AssertionError("the solve began");
                })
                .build();
        assertThrows(UncheckedIOException.class, () -> solver.solve(problem));
    }

    @Test
    void aWrittenSolutionIsAnOptimalStart() throws IOException {
        Solution solution = Solver.builder().method(Method.COMPLETION).build().solve(problem);
        solution.write(folder.resolve("full"));
        solution.writePartial(folder.resolve("partial"));
        assertEquals(
                ORDER * (ORDER + 1) / 2,
                Files.readAllLines(folder.resolve("full")).stream()
                        .filter(line -> line.startsWith("2 1 "))
                        .count());
        for (String name : List.of("full", "partial")) {
            Solution again = Solver.builder()
                    .method(Method.DENSE)
                    .build()
                    .solve(problem, StartingPoint.read(problem, folder.resolve(name)));
            Texts.assertOptimal(OPTIMUM, again);
            assertEquals(0, again.iterations());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{3, 4}\n{{3, -1}, {-1, 4}}\n{{1, 0.5}, {0.5, 1}}\n",
                "3, 4\n1 1 1 1 3\n1 1 1 2 -1\n1 1 2 2 4\n2 1 1 1 1\n2 1 1 2 0.5\n2 1 2 2 1\n"
            })
    void bothFormsOfSdpasInitialPointAreRead(String text) throws IOException {
        Problem pair =
                Texts.read("2\n1\n2\n1 1\n0 1 1 2 1\n1 1 1 1 1\n2 1 2 2 1\n").problem();
        StartingPoint start = StartingPoint.read(pair, Files.writeString(folder.resolve("start"), text));
        Solution atStart = Solver.builder().iterationLimit(0).build().solve(pair, start);
        assertEquals(1, atStart.primalObjective());
        assertEquals(7, atStart.dualObjective(), 1e-14);
        assertEquals(0, atStart.errors().dualResidual());
        Texts.assertOptimal(2, Solver.builder().build().solve(pair, start));
    }

    @Test
    void aStartOutsideTheConesStillLeadsToTheOptimum() throws IOException {
        Problem small = Texts.read(Texts.CYCLE).problem();
        Path file = Files.writeString(folder.resolve("start"), "0 0 0 0 0\n1 1 1 1 -4\n2 1 1 2 9\n");
        Texts.assertOptimal(
                Texts.CYCLE_OPTIMUM, Solver.builder().build().solve(small, StartingPoint.read(small, file)));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "old");
        assertThrows(
                IOException.class,
                () -> WholeFile.writeText(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("disk full");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"result"}, folder.toFile().list());
    }
}
