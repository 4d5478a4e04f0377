package org.chordwise.internal.newton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;

class SparseSystemTest {
    /** Small blocks on a ring, with constraints that each touch a few neighbours, and scalars of which some are in all. */
    private static Sdp ring(Random random, int denseColumns) {
        int blocks = 200;
        int m = 3 * blocks;
        List<BlockData> data = new ArrayList<>();
        for (int b = 0; b < blocks; b++) {
            BlockBuilder block = new BlockBuilder();
            random.ints(12, 3 * b, 3 * b + 40)
                    .forEach(k -> block.add(k % m, random.nextInt(4), random.nextInt(4), random.nextGaussian()));
            data.add(block.build(4, Cone.SEMIDEFINITE));
        }
        BlockBuilder scalars = new BlockBuilder();
        for (int k = 0; k < m; k++) {
            scalars.add(k, k, k, 1);
            for (int v = m; v < m + denseColumns; v++) {
                scalars.add(k, v, v, random.nextGaussian());
            }
        }
        data.add(scalars.build(m + denseColumns, Cone.NONNEGATIVE));
        return new Sdp(data, Doubles.filled(m, 1), 0);
    }

    @Property(seed = "62", tries = 12)
    void itSolvesAsTheDenseSystemDoes(@ForAll long seed, @ForAll boolean withDenseColumns) {
        Random random = new Random(seed);
        Sdp sdp = ring(random, withDenseColumns ? 3 : 0);
        int threads = 1 + random.nextInt(4);
        Settings settings = new Settings(
                Method.DENSE, Precision.AUTO, 1e-7, Double.POSITIVE_INFINITY, 1, threads, Double.NaN, 1, null);
        SolvePlan plan = new Planner(sdp, settings, new Analyses(), bytes -> true)
                .candidates().stream()
                        .filter(way -> way.schur() == SchurKind.SPARSE)
                        .findFirst()
                        .orElseThrow();
        assertEquals(withDenseColumns, plan.pattern().hasDenseColumns());
        double[] rhs = random.doubles(sdp.constraints()).toArray();
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(threads, StopSignal.unlimited())) {
            Iterate iterate = new Iterate(plan, arena, pool);
            Start.begin(iterate, Strategy.USUAL, null);
            iterate.forEach(Block::invert);
            try (NewtonSystem sparse = new SparseSchur(iterate.blocks, plan.pattern(), threads);
                    NewtonSystem dense = new DenseSchur(iterate.blocks, rhs.length, threads, false)) {
                sparse.assemble(pool);
                assertFalse(sparse.factor(-0.999, pool), "a shift this far down leaves it indefinite");
                sparse.assemble(pool);
                dense.assemble(pool);
                assertTrue(sparse.factor(0, pool) && dense.factor(0, pool));
                double[] expected = dense.solve(rhs, pool);
                assertArrayEquals(expected, sparse.solve(rhs, pool), 1e-10 * Doubles.largestMagnitude(expected));
            }
        }
    }
}
