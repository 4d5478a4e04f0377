package org.chordwise.linalg.supernodal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.RandomPattern;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;

class SparseFactorTest {
    @Property(seed = "5", tries = 25)
    void itsSolutionSolvesTheSystem(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int order) {
        Random random = new Random(seed);
        RandomPattern pattern = new RandomPattern(random, order);
        CliqueTree tree = pattern.layout.tree();
        int[] vertexAt = IntStream.range(0, order).map(tree::vertexAt).toArray();
        double[][] a = pattern.definite();
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(2, StopSignal.unlimited())) {
            SparseFactor factor = new SparseFactor(tree, 2, arena);
            for (int place = 0; place < order; place++) {
                double[] column = Doubles.gather(a[vertexAt[place]], vertexAt);
                // In two parts, so that the rows of each have gaps.
                for (int parity : new int[] {0, 1}) {
                    int[] rows = IntStream.range(place, order)
                            .filter(row -> column[row] != 0 && row % 2 == parity)
                            .toArray();
                    factor.add(place, rows, Doubles.gather(column, rows), 0, rows.length, 1);
                }
            }
            assertTrue(factor.factor(pool));
            double[] rhs = random.doubles(order).toArray();
            double[] solution = factor.solveTransposed(factor.solve(rhs, pool), pool);
            for (int place = 0; place < order; place++) {
                assertEquals(rhs[place], Doubles.dot(Doubles.gather(a[vertexAt[place]], vertexAt), solution), 1e-12);
            }
        }
    }
}
