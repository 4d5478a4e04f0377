package org.chordwise.firstorder.internal.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/**
 * The largest eigenpairs of a block-diagonal matrix. Each block has a process of its own, so each vector lies in one
 * block. The processes restart together, and a block that can no longer reach the wanted eigenvalues drops out.
 */
public final class Eigensolver {
    /** Past this many cycles the Ritz value is taken as it is. The final proof does not rest on it. */
    private static final int MOST_CYCLES = 100;

    /** When a search may end: once its last steps gain less than so much, and it is this sure to have missed nothing. */
    public record Demand(double gain, double hidden) {
        /** For a value that is to be trusted to about this accuracy. */
        public static Demand careful(double accuracy) {
            return new Demand(0.02 * accuracy, accuracy);
        }

        /** For a value that is known to be too large by this much already, where a rough vector is enough. */
        public static Demand rough(double excess) {
            return new Demand(0.1 * excess, Double.POSITIVE_INFINITY);
        }
    }

    private final List<EigenProcess> processes = new ArrayList<>();
    private final SplittableRandom random;

    Eigensolver(Sdp sdp, long seed, Arena arena) {
        random = new SplittableRandom(seed);
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            if (block.order > 0) {
                processes.add(processOf(b, block.order, block.coupledOrder(), arena));
            }
        }
    }

    /** For one full block of an order. */
    public Eigensolver(int order, long seed, Arena arena) {
        random = new SplittableRandom(seed);
        processes.add(processOf(0, order, order, arena));
    }

    private static EigenProcess processOf(int block, int order, int coupledOrder, Arena arena) {
        return coupledOrder <= BlockLanczos.BASIS + 2 * EigenProcess.WIDTH
                ? new ExactEigenpairs(block, order, coupledOrder == 1)
                : new BlockLanczos(block, order, arena);
    }

    /** The largest Ritz pairs, descending. The demand depends on the largest Ritz value so far. */
    public List<Weighted> largest(
            UnaryOperator<List<Panel>> matrix, Factors near, DoubleFunction<Demand> demands, Worker worker) {
        long mark = worker.scratch().mark();
        processes.forEach(process -> process.begin(near.of(process.block()), random, worker));
        worker.scratch().release(mark);
        List<EigenProcess> active = processes;
        List<Ranked> best = List.of();
        for (int cycle = 0; cycle < MOST_CYCLES && !active.isEmpty(); cycle++) {
            runCycle(active, matrix, worker);
            best = ranked();
            Demand demand = demands.apply(best.get(0).value());
            double largest = best.get(0).value();
            double lastWanted = best.get(best.size() - 1).value();
            active = active.stream()
                    .filter(process ->
                            (process.gain() > demand.gain() && process.values()[0] + process.error() >= lastWanted)
                                    || process.values()[0] + process.hidden() > largest + demand.hidden())
                    .toList();
        }
        return best.stream()
                .map(pair -> new Weighted(
                        pair.process().block(), pair.value(), pair.process().vector(pair.index())))
                .toList();
    }

    private static void runCycle(List<EigenProcess> active, UnaryOperator<List<Panel>> matrix, Worker worker) {
        for (List<EigenProcess> open = active; !open.isEmpty(); ) {
            List<EigenProcess> stepping = open;
            List<Panel> products = matrix.apply(stepping.stream()
                    .map(process -> process.request(worker.scratch()))
                    .toList());
            boolean[] ended = new boolean[stepping.size()];
            worker.forEach(
                    ended.length, (k, serial) -> ended[k] = stepping.get(k).absorb(products.get(k), serial));
            open = IntStream.range(0, ended.length)
                    .filter(k -> !ended[k])
                    .mapToObj(stepping::get)
                    .toList();
        }
    }

    private record Ranked(EigenProcess process, int index, double value) {}

    private List<Ranked> ranked() {
        List<Ranked> all = new ArrayList<>();
        for (EigenProcess process : processes) {
            double[] values = process.values();
            for (int k = 0; k < values.length; k++) {
                all.add(new Ranked(process, k, values[k]));
            }
        }
        all.sort(Comparator.comparingDouble(pair -> -pair.value()));
        return all.subList(0, Math.min(all.size(), EigenProcess.WIDTH));
    }
}
