package org.chordwise.cholmod;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.newton.DenseSchur;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.internal.newton.ProvidedSchur;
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

class SparseSchurTest {
    /** Small blocks and scalars, with constraints that each touch a few neighbouring ones, and one that touches all. */
    private static Sdp chain(Random random) {
        int blocks = 150;
        int m = 3 * blocks + 1;
        List<BlockData> data = new ArrayList<>();
        BlockBuilder scalars = new BlockBuilder();
        for (int b = 0; b < blocks; b++) {
            BlockBuilder block = new BlockBuilder();
            for (int k = 3 * b; k < Math.min(m - 1, 3 * b + 3 + random.nextInt(5)); k++) {
                block.add(k, random.nextInt(4), random.nextInt(4), random.nextGaussian());
            }
            block.add(m - 1, 0, 0, 1);
            data.add(block.build(4, Cone.SEMIDEFINITE));
            scalars.add(random.nextInt(m), m + b, m + b, 1);
            scalars.add(random.nextInt(m), m + b, m + b, 2);
        }
        IntStream.range(0, m).forEach(k -> scalars.add(k, k, k, 1));
        data.add(scalars.build(m + blocks, Cone.NONNEGATIVE));
        return new Sdp(data, Doubles.filled(m, 1), 0);
    }

    @Property(seed = "61", tries = 10)
    void itSolvesAsTheDenseSystemDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Sdp sdp = chain(random);
        Settings settings =
                new Settings(Method.DENSE, Precision.AUTO, 1e-7, Double.POSITIVE_INFINITY, 1, 2, Double.NaN, 1, null);
        SolvePlan plan = new Planner(sdp, settings, new Analyses(), bytes -> true)
                .candidates().stream()
                        .filter(way -> way.schur() == SchurKind.SPARSE)
                        .findFirst()
                        .orElseThrow();
        double[] rhs = random.doubles(sdp.constraints()).toArray();
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(2, StopSignal.unlimited())) {
            Iterate iterate = new Iterate(plan, arena, pool);
            Start.begin(iterate, Strategy.USUAL, null);
            iterate.forEach(Block::invert);
            try (NewtonSystem sparse = new ProvidedSchur(iterate.blocks, plan.pattern(), new CholmodProvider(), 2);
                    NewtonSystem dense = new DenseSchur(iterate.blocks, rhs.length, 2, false)) {
                for (double shift : new double[] {0, 0.5}) {
                    sparse.assemble(pool);
                    dense.assemble(pool);
                    assertTrue(sparse.factor(shift, pool) && dense.factor(shift, pool));
                    double[] expected = dense.solve(rhs, pool);
                    assertArrayEquals(expected, sparse.solve(rhs, pool), 1e-10 * Doubles.largestMagnitude(expected));
                }
                sparse.assemble(pool);
                assertFalse(sparse.factor(-0.999, pool), "a shift this far down leaves it indefinite");
            }
        }
    }
}
