package org.example.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.dense.Eigensystem;

/** The answers of the worked models by methods that solve no semidefinite program. */
final class OtherWays {
    private OtherWays() {}

    /** The largest gain over all frequencies, by a sweep that narrows around its best. It takes two outputs. */
    static double hInfinity(Data.Plant plant) {
        double best = 0;
        for (int level = 0; level < 5; level++) {
            double step = 0.2 * Math.pow(0.1, level);
            double centre = best;
            int reach = level == 0 ? 100 : 10;
            best = IntStream.rangeClosed(-reach, reach)
                    .mapToObj(k -> new double[] {centre + k * step, gain(plant, centre + k * step)})
                    .max(Comparator.comparingDouble(pair -> pair[1]))
                    .orElseThrow()[0];
        }
        return gain(plant, best);
    }

    /** The largest singular value of C (iω − A)⁻¹ B, with each complex matrix as a real one of twice the size. */
    private static double gain(Data.Plant plant, double frequency) {
        int n = plant.a().length;
        int inputs = plant.b()[0].length;
        double[][] system = new double[2 * n][2 * n + 2 * inputs];
        for (int i = 0; i < 2 * n; i++) {
            int part = i / n;
            for (int j = 0; j < n; j++) {
                system[i][part * n + j] = -plant.a()[i % n][j];
            }
            system[i][(i + n) % (2 * n)] = part == 0 ? -frequency : frequency;
            System.arraycopy(plant.b()[i % n], 0, system[i], 2 * n + inputs * part, inputs);
        }
        eliminate(system);
        double[][] g = new double[4][2 * inputs];
        for (int k = 0; k < 2 * n; k++) {
            for (int output = 0; output < 2; output++) {
                for (int j = 0; j < 2 * inputs; j++) {
                    g[k / n * 2 + output][j] += plant.c()[output][k % n] * system[k][2 * n + j] / system[k][k];
                }
            }
        }
        return Math.sqrt(Eigensystem.largestOf((i, j) -> Doubles.dot(g[i], g[j]), 4));
    }

    private static void eliminate(double[][] system) {
        for (int k = 0; k < system.length; k++) {
            int column = k;
            Arrays.sort(system, k, system.length, Comparator.comparingDouble(row -> -Math.abs(row[column])));
            for (int i = 0; i < system.length; i++) {
                Doubles.addScaled(system[i], i == k ? 0 : -system[i][k] / system[k][k], system[k]);
            }
        }
    }

    /** The distance to the nearest correlation matrix, by Dykstra's alternating projections. */
    static double nearestCorrelation(double[][] estimate) {
        int n = estimate.length;
        double[] shift = new double[n];
        while (true) {
            double[][] v = new Eigensystem((i, j) -> estimate[i][j] + (i == j ? shift[i] : 0), n).factor(0);
            double[] miss = new double[n];
            Arrays.setAll(miss, i -> 1 - Doubles.dot(v[i], v[i]));
            if (Doubles.norm(miss) < 1e-8) {
                return Math.sqrt(IntStream.range(0, n * n)
                        .mapToDouble(e -> Math.pow(Doubles.dot(v[e / n], v[e % n]) - estimate[e / n][e % n], 2))
                        .sum());
            }
            Doubles.addScaled(shift, 1, miss);
        }
    }

    /** The greatest tr(C V Vᴴ) over complex V with unit rows, by moving one row at a time. A row has its real parts first. */
    static double phases(double[][] real, double[][] imaginary) {
        int n = real.length;
        Random random = new Random(1);
        double[][] v =
                Stream.generate(() -> random.doubles(2L * n).toArray()).limit(n).toArray(double[][]::new);
        double value = 0;
        for (int step = 0; step < 500 * n; step++) {
            int i = step % n;
            double[] pull = new double[2 * n];
            for (int j = 0; j < n; j++) {
                for (int k = 0; k < n; k++) {
                    pull[k] += real[i][j] * v[j][k] - imaginary[i][j] * v[j][n + k];
                    pull[n + k] += real[i][j] * v[j][n + k] + imaginary[i][j] * v[j][k];
                }
            }
            value = (i == 0 ? 0 : value) + Doubles.norm(pull);
            v[i] = Doubles.scaled(1 / Doubles.norm(pull), pull);
        }
        return value;
    }

    /** The least value of the quartic that a compass search finds from the corners of a cube. */
    static double quartic() {
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 64; corner++) {
            int bits = corner;
            double[] x = IntStream.range(0, 6)
                    .mapToDouble(i -> (bits >> i & 1) * 4 - 2)
                    .toArray();
            for (double step = 1; step > 1e-6; step *= 0.9) {
                for (int move = 0; move < 12; move++) {
                    double[] next = x.clone();
                    next[move / 2] += move % 2 == 0 ? step : -step;
                    x = quartic(next) < quartic(x) ? next : x;
                }
            }
            least = Math.min(least, quartic(x));
        }
        return least;
    }

    private static double quartic(double[] x) {
        double sum = 0;
        for (int i = 0; i < 6; i++) {
            sum += Math.pow(x[i] * x[i] - 1, 2) + x[i] * x[(i + 1) % 6] * (x[(i + 3) % 6] + i + 1) + x[i] / 2;
        }
        return sum;
    }
}
