package org.chordwise.jmh;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.Method;
import org.chordwise.Solver;
import org.chordwise.jmh.compare.Launch;
import org.chordwise.relaxations.MaxCut;

/** Many small solves on more threads than there are cores, with the memory in use along the way. */
public final class Endurance {
    private static final int REPORTS = 10;

    private Endurance() {}

    /** Takes the number of solves, 100,000 by default. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        int solves = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        MaxCut problem = MaxCut.of(Inputs.randomGraph(30, 217));
        List<Solver> solvers = Stream.of(Method.AUTO, Method.INTERIOR)
                .map(method -> Solver.builder().method(method).build())
                .toList();
        List<Callable<Double>> batch = IntStream.range(0, solves / REPORTS)
                .<Callable<Double>>mapToObj(
                        k -> () -> problem.solve(solvers.get(k % 2), 0).bound())
                .toList();
        ExecutorService pool =
                Executors.newFixedThreadPool(2 * Runtime.getRuntime().availableProcessors());
        System.out.println("  solves  seconds  resident MB  live heap MB  threads");
        long start = System.nanoTime();
        try {
            for (int report = 1; report <= REPORTS; report++) {
                for (Future<Double> bound : pool.invokeAll(batch)) {
                    bound.get();
                }
                System.gc();
                System.out.printf(
                        Locale.ROOT,
                        "%8d %8.1f %12.0f %13.1f %8d%n",
                        report * batch.size(),
                        (System.nanoTime() - start) * 1e-9,
                        Launch.megabytes(ProcessHandle.current().pid(), "VmRSS"),
                        (double) (Runtime.getRuntime().totalMemory()
                                        - Runtime.getRuntime().freeMemory())
                                / (1 << 20),
                        Thread.activeCount());
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
