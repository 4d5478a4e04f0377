package org.chordwise.linalg.supernodal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chordwise.linalg.Plain;
import org.chordwise.linalg.RandomPattern;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.DenseRoot;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;

class KernelsTest {
    private static final double ROUNDING = 1e-10;

    /** Each matrix with a sparse inverse is the completion of its own entries on the pattern. */
    @Property(seed = "11", tries = 150)
    void kernelsAgreeWithTheDenseFormulas(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int order) {
        check(new RandomPattern(new Random(seed), order), 1);
    }

    @Property(seed = "12", tries = 4)
    void soDoTheyOnThreeThreads(@ForAll long seed) {
        check(new RandomPattern(new Random(seed), 500), 3);
    }

    private static void check(RandomPattern pattern, int threads) {
        SupernodalLayout layout = pattern.layout;
        double[][] x = Plain.inverse(pattern.definite());
        double[][] y = pattern.definite();
        double[][] z = Plain.inverse(y);
        double[][] s = pattern.symmetric();
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(threads, StopSignal.unlimited())) {
            Supernodes nodes = new Supernodes(layout, threads);
            Factored primal = new Factored(pattern.stored(x, arena), arena.vector(layout.size()));
            Factored inverse = Factored.allocate(layout, arena);
            Vector cholesky = pattern.stored(y, arena);
            assertTrue(CompletionFactor.compute(nodes, primal.values(), primal.factor(), pool));
            assertTrue(SparseCholesky.compute(nodes, cholesky, pool));

            ProjectedInverse.compute(nodes, cholesky, inverse, pool);
            RandomPattern.assertOnPattern(layout, z, inverse.values(), ROUNDING);

            Vector product = pattern.stored(s, arena);
            assertEquals(Plain.dot(s, y), layout.dot(product, pattern.stored(y, arena)), 1e-8);
            TreeProduct.apply(nodes, primal, inverse, product, pool);
            RandomPattern.assertOnPattern(layout, Plain.times(Plain.times(x, s), z), product, ROUNDING);

            Vector sum = arena.zeros(layout.size());
            for (int[] range : new int[][] {{0, pattern.order / 3}, {pattern.order / 3, pattern.order}}) {
                Vector share = pattern.stored(s, arena);
                ColumnProduct.apply(layout, primal, inverse, share, range[0], range[1], 1 + pattern.order % 23, pool);
                sum.addScaled(1, share);
            }
            layout.forEachPosition((u, v, offset) -> assertEquals(product.get(offset), sum.get(offset), ROUNDING));

            assertColumns(layout, x, primal.factor(), arena);
            assertColumns(layout, z, inverse.factor(), arena);
        }
    }

    private static void assertColumns(SupernodalLayout layout, double[][] expected, Vector factor, Arena arena) {
        int n = layout.order();
        int first = n / 3;
        Matrix columns = arena.matrix(n, n - first);
        PanelSolve.multiply(layout, factor, PanelSolve.unitColumns(first, n - first), first, columns, arena);
        for (int i = first; i < n; i++) {
            for (int j = first; j < n; j++) {
                assertEquals(
                        expected[layout.tree().vertexAt(i)][layout.tree().vertexAt(j)],
                        columns.get(i, j - first),
                        ROUNDING);
            }
        }
    }

    @Property(seed = "13", tries = 100)
    void theCompletionAgreesOnThePatternAndItsInverseVanishesOffIt(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int order) {
        RandomPattern pattern = new RandomPattern(new Random(seed), order);
        double[][] partial = pattern.definite();
        Completion completion = completion(pattern, partial);
        double[][] full = Plain.of(order, completion);
        double[][] inverse = Plain.inverse(full);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                boolean onPattern = pattern.layout.offsetOf(i, j) >= 0;
                assertEquals(onPattern ? partial[i][j] : 0, onPattern ? full[i][j] : inverse[i][j], ROUNDING);
            }
        }
        AtomicInteger streamed = new AtomicInteger();
        completion.forEachEntry((i, j, value) -> {
            assertEquals(full[i][j], value, ROUNDING);
            streamed.incrementAndGet();
        });
        assertEquals(order * (order + 1) / 2, streamed.get());
    }

    /** A sample is linear in its normals, so feeding it the unit vectors gives a square root of the covariance. */
    @Property(seed = "14", tries = 50)
    void samplesHaveTheCompletionAsTheirCovariance(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int order) {
        RandomPattern pattern = new RandomPattern(new Random(seed), order);
        double[][] x = Plain.inverse(pattern.definite());
        Completion completion = completion(pattern, x);
        RandomGenerator units = new RandomGenerator() {
            private int calls;

            @Override
            public long nextLong() {
                throw new UnsupportedOperationException();
            }

            @Override
            public double nextGaussian() {
                return calls++ % (order + 1) == 0 ? 1 : 0;
            }
        };
        double[][] root = new double[order][];
        Arrays.setAll(root, k -> completion.sample(units));
        double[][] covariance = Plain.times(Plain.of(order, (i, j) -> root[j][i]), root);
        for (int i = 0; i < order; i++) {
            assertArrayEquals(x[i], covariance[i], ROUNDING);
        }
    }

    @Property(seed = "15", tries = 100)
    void stepsEndAtTheBoundary(@ForAll long seed, @ForAll @IntRange(min = 2, max = 120) int order) {
        checkSteps(new RandomPattern(new Random(seed), order));
    }

    @Property(seed = "19", tries = 6)
    void soDoTheyWithARootThatKeepsItsFactor(@ForAll long seed) {
        Random random = new Random(seed);
        RandomPattern pattern =
                new RandomPattern(random, RandomPattern.graph(random, 250, 2000), KernelCosts::treeProduct);
        int root = pattern.layout.tree().cliques() - 1;
        assertTrue(root > 0 && pattern.layout.tree().ownSize(root) > BlockSizes.LARGEST_TRIAL_STEP);
        checkSteps(pattern);
    }

    private static void checkSteps(RandomPattern pattern) {
        double[][] a = pattern.definite();
        double[][] direction = pattern.symmetric();
        direction[0][0] = -1;
        try (Arena arena = new Arena()) {
            Worker worker = Worker.serial(arena);
            Supernodes nodes = new Supernodes(pattern.layout, 1);
            Vector cholesky = pattern.stored(a, arena);
            assertTrue(SparseCholesky.compute(nodes, cholesky, worker));
            double dual = StepLengths.dual(nodes, cholesky, pattern.stored(direction, arena), 1e6, arena);
            // Lanczos may overshoot, which is why the loop confirms a step and retreats by a fifth.
            assertTrue(Plain.positiveDefinite(Plain.plus(a, 0.8 * dual, direction)));
            assertFalse(Plain.positiveDefinite(Plain.plus(a, 1.02 * dual, direction)));
            assertFalse(SparseCholesky.compute(
                    nodes, pattern.stored(Plain.plus(a, 1.02 * dual, direction), arena), worker));

            Vector x = pattern.stored(a, arena);
            DenseRoot root = new DenseRoot(nodes.rootSquare(x), arena);
            assertTrue(root.factor(worker));
            double primal = StepLengths.primal(nodes, x, root, pattern.stored(direction, arena), 1e6, worker);
            Vector factor = arena.vector(pattern.layout.size());
            assertTrue(CompletionFactor.compute(
                    nodes, pattern.stored(Plain.plus(a, 0.8 * primal, direction), arena), factor, worker));
            assertFalse(CompletionFactor.compute(
                    nodes, pattern.stored(Plain.plus(a, 1.02 * primal, direction), arena), factor, worker));
        }
    }

    private static Completion completion(RandomPattern pattern, double[][] values) {
        try (Arena arena = new Arena()) {
            return new Completion(pattern.layout, pattern.stored(values, arena).toArray());
        }
    }
}
