package org.chordwise;

import java.util.Random;
import org.chordwise.linalg.arrays.Doubles;

/** A maximum in small integers whose optimum is known exactly, with an interior on both sides. */
final class Planted {
    enum Kind {
        PLAIN,
        FREE_VARIABLES,
        FREE_AS_DIFFERENCES
    }

    private static final int ORDER = 6;
    private static final int RANK = 2;
    private static final int CONSTRAINTS = 7;
    private static final int FREE = 2;

    private final Kind kind;
    private final long[][][] matrices = new long[CONSTRAINTS + 1][ORDER][ORDER];
    private final long[][] freeColumns = new long[CONSTRAINTS + 1][FREE];
    private final long[] rhs = new long[CONSTRAINTS];
    final long optimum;

    /**
     * X and Y are diagonal and complementary. The first constraint is the trace, so the dual has an interior. The others are blind to a
     * move from X towards the identity, which gives the primal one.
     */
    Planted(Kind kind, long seed) {
        this.kind = kind;
        Random random = new Random(seed);
        long value = 0;
        for (int k = 0; k < CONSTRAINTS; k++) {
            long z = 1L + random.nextInt(4);
            fill(k, random);
            for (int i = 0; i < ORDER; i++) {
                rhs[k] += i < RANK ? matrices[k][i][i] * ORDER / RANK : 0;
                for (int j = 0; j < ORDER; j++) {
                    matrices[CONSTRAINTS][i][j] +=
                            z * matrices[k][i][j] - (k == 0 && i == j && i >= RANK ? 1 + random.nextInt(3) : 0);
                }
            }
            for (int v = 0; v < FREE && k > 0 && kind != Kind.PLAIN; v++) {
                freeColumns[k][v] = k == v + 1 ? 9 : random.nextInt(5) - 2L;
                freeColumns[CONSTRAINTS][v] += z * freeColumns[k][v];
                rhs[k] += freeColumns[k][v] * (v == 0 ? 2 : -3);
            }
            value += z * rhs[k];
        }
        optimum = value;
    }

    private void fill(int k, Random random) {
        long level = k == 0 ? 1 : random.nextInt(5) - 2L;
        for (int i = 0; i < ORDER; i++) {
            matrices[k][i][i] = level + (k == 0 ? 0 : i % 2 == 0 ? k : -k);
            for (int j = 0; j < i && k > 0; j++) {
                matrices[k][i][j] = random.nextInt(9) - 4L;
                matrices[k][j][i] = matrices[k][i][j];
            }
        }
    }

    Problem problem() {
        return scaled(Doubles.filled(CONSTRAINTS + 1, 1), Doubles.filled(ORDER, 1));
    }

    record Scaled(Problem problem, double objectiveScale) {}

    /** The rows and the variables are each scaled by a power of two up to the given one, either way. */
    Scaled scaled(Random random, int exponent, int ofObjective) {
        double[] rows = random.ints(CONSTRAINTS + 1, -exponent, exponent + 1)
                .mapToDouble(e -> Math.scalb(1.0, e))
                .toArray();
        double[] vertices = random.ints(ORDER, -exponent / 2, exponent / 2 + 1)
                .mapToDouble(e -> Math.scalb(1.0, e))
                .toArray();
        rows[CONSTRAINTS] = Math.scalb(1.0, ofObjective);
        return new Scaled(scaled(rows, vertices), rows[CONSTRAINTS]);
    }

    private Problem scaled(double[] rows, double[] d) {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(ORDER);
        VectorVariable t = kind == Kind.FREE_VARIABLES ? model.free(FREE) : model.nonnegative(2 * FREE);
        for (int k = 0; k <= CONSTRAINTS; k++) {
            LinearForm form = k == CONSTRAINTS ? model.objective() : model.equalTo(rows[k] * (double) rhs[k]);
            for (int at = 0; at < ORDER * ORDER; at++) {
                form.add(
                        rows[k] * d[at / ORDER] * d[at % ORDER] * (double) matrices[k][at / ORDER][at % ORDER],
                        x,
                        at / ORDER,
                        at % ORDER);
            }
            for (int v = 0; v < t.size(); v++) {
                form.add((v < FREE ? 1 : -1) * rows[k] * (double) freeColumns[k][v % FREE], t, v);
            }
        }
        return model.build();
    }
}
