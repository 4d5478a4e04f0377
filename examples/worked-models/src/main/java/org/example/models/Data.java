package org.example.models;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Seeded inputs for the models. */
public final class Data {
    /** The system x′ = Ax + Bu, y = Cx. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Plant(double[][] a, double[][] b, double[][] c) {}

    private Data() {}

    private static double[][] gaussian(int rows, int columns, Random random) {
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            Arrays.setAll(row, j -> random.nextGaussian());
        }
        return matrix;
    }

    /** A matrix whose upper triangle is this sign times its lower one. */
    private static double[][] mirrored(int order, int sign, double diagonal, DoubleSupplier entries) {
        double[][] matrix = new double[order][order];
        for (int i = 0; i < order; i++) {
            matrix[i][i] = diagonal;
            for (int j = 0; j < i; j++) {
                matrix[i][j] = entries.getAsDouble();
                matrix[j][i] = sign * matrix[i][j];
            }
        }
        return matrix;
    }

    /** Dense symmetric matrices. */
    public static double[][][] symmetricMatrices(int count, int order, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> mirrored(order, 1, 0, random::nextGaussian))
                .limit(count)
                .toArray(double[][][]::new);
    }

    /** A stable system with two inputs and two outputs. */
    public static Plant plant(int states, long seed) {
        return plant(states, 2, seed);
    }

    /** The same with so many inputs. */
    public static Plant plant(int states, int inputs, long seed) {
        Random random = new Random(seed);
        double[][] a = gaussian(states, states, random);
        for (int i = 0; i < states; i++) {
            // The eigenvalues of a Gaussian matrix fill the disc of radius √n.
            a[i][i] -= 1.3 * Math.sqrt(states);
        }
        return new Plant(a, gaussian(states, inputs, random), gaussian(2, states, random));
    }

    /** The squared distances of points in the plane. Point i lies in a Gaussian cloud around corner i mod 3 of a triangle. */
    public static double[][] squaredDistances(int count, long seed) {
        double[][] points = gaussian(count, 2, new Random(seed));
        for (int i = 0; i < count; i++) {
            points[i][0] += 3 * Math.cos(2 * Math.PI * i / 3);
            points[i][1] += 3 * Math.sin(2 * Math.PI * i / 3);
        }
        return Arrays.stream(points)
                .map(p -> Arrays.stream(points)
                        .mapToDouble(q -> (p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The adjacency matrix of a graph that has each edge with this probability. */
    public static double[][] graph(int vertices, double density, long seed) {
        Random random = new Random(seed);
        return mirrored(vertices, 1, 0, () -> random.nextDouble() < density ? 1 : 0);
    }

    /** A symmetric matrix with a unit diagonal and entries from −1 to 1, which is far from semidefinite. */
    public static double[][] correlations(int order, long seed) {
        Random random = new Random(seed);
        return mirrored(order, 1, 1, () -> 2 * random.nextDouble() - 1);
    }

    /** The two parts of a Hermitian matrix. */
    public static double[][][] hermitian(int order, long seed) {
        Random random = new Random(seed);
        return new double[][][] {
            mirrored(order, 1, 0, random::nextGaussian), mirrored(order, -1, 0, random::nextGaussian)
        };
    }
}
