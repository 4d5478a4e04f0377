package org.chordwise.extended;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.VectorVariable;

/** Problems about polynomials in one variable, which are given by their coefficients from the constant on. */
final class Polynomials {
    private Polynomials() {}

    static double[] product(double[]... factors) {
        double[] product = {1};
        for (double[] factor : factors) {
            double[] next = new double[product.length + factor.length - 1];
            for (int at = 0; at < product.length * factor.length; at++) {
                next[at / factor.length + at % factor.length] +=
                        product[at / factor.length] * factor[at % factor.length];
            }
            product = next;
        }
        return product;
    }

    /** (x − root)² (1 + x²)² + constant. */
    static double[] farSquare(double root, double constant) {
        double[] square = product(new double[] {-root, 1}, new double[] {-root, 1}, new double[] {1, 0, 2, 0, 1});
        square[0] += constant;
        return square;
    }

    private static List<Constraint> coefficients(Problem.Builder model, double[] p, int degree) {
        List<Constraint> rows = Arrays.stream(Arrays.copyOf(p, degree + 1))
                .mapToObj(model::equalTo)
                .toList();
        addSquares(model, rows, new double[] {1});
        return rows;
    }

    /** Adds a weight times a sum of squares, of the highest degree that fits. */
    private static void addSquares(Problem.Builder model, List<Constraint> rows, double[] weight) {
        MatrixVariable gram = model.semidefinite((rows.size() - weight.length) / 2 + 1);
        for (int at = 0; at < gram.size() * gram.size(); at++) {
            for (int k = 0; k < weight.length; k++) {
                rows.get(at / gram.size() + at % gram.size() + k)
                        .add(weight[k], gram, at / gram.size(), at % gram.size());
            }
        }
    }

    static Problem isSumOfSquares(double[] p) {
        Problem.Builder model = Problem.maximize();
        coefficients(model, p, p.length - 1);
        return model.build();
    }

    /** The largest t for which p − t is a sum of squares, plus the weights times others. */
    static Problem lowerBound(double[] p, int degree, double[]... weights) {
        Problem.Builder model = Problem.maximize();
        List<Constraint> rows = coefficients(model, p, degree);
        for (double[] weight : weights) {
            addSquares(model, rows, weight);
        }
        VectorVariable t = model.free(1);
        rows.get(0).add(1, t, 0);
        model.objective().add(1, t, 0);
        return model.build();
    }

    /** The same for Motzkin's polynomial in two variables, for which there is no such t. */
    static Problem motzkin() {
        Problem.Builder model = Problem.maximize();
        int[] monomials = IntStream.range(0, 40)
                .filter(digits -> digits / 10 + digits % 10 <= 3)
                .toArray();
        Map<Integer, Double> p = Map.of(42, 1.0, 24, 1.0, 22, -3.0, 0, 1.0);
        Map<Integer, Constraint> rows = new HashMap<>();
        MatrixVariable gram = model.semidefinite(monomials.length);
        for (int i = 0; i < monomials.length; i++) {
            for (int j = 0; j < monomials.length; j++) {
                rows.computeIfAbsent(monomials[i] + monomials[j], power -> model.equalTo(p.getOrDefault(power, 0.0)))
                        .add(1, gram, i, j);
            }
        }
        VectorVariable t = model.free(1);
        rows.get(0).add(1, t, 0);
        model.objective().add(1, t, 0);
        return model.build();
    }
}
