package org.chordwise.internal.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.RankOne;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * A problem with a constraint fᵀ X f = 0, such as the balance of a bisection, written so that it has an interior. That constraint says
 * X f = 0, and then X is semidefinite exactly if X′ = X + τ f fᵀ is. So X′ becomes the variable, with the equations X′ f = τ (fᵀf) f.
 * Each new datum is computed exactly and rounded once, which the proofs allow for.
 */
final class NullVector {
    /** The predicted seconds for each entry of the block, which the new equations fill. */
    private static final double SECONDS_PER_ENTRY = 2e-7;

    /** The shares of the centre that are tried, to move a solution inside. */
    private static final double[] SHARES = {1e-6, 1e-5, 1e-4};

    private final Sdp sdp;

    private final int order;
    private final double[] f;
    private final double tau;

    private NullVector(Sdp original, int part, RankOne factor, double diagonal) {

        BlockData data = original.blocks.get(0);
        order = data.order;
        f = Doubles.scatter(factor.factor, factor.vertices, order);
        tau = Math.scalb(1.0, Math.getExponent(diagonal / Doubles.dot(f, f)));
        sdp = rewritten(original, data.constraints[part]);
    }

    /** Returns null unless there is one block, with such a constraint exactly, and the allowance covers its entries. */
    static @Nullable NullVector of(Sdp sdp, Lookup centre, Allowance allowance) {
        BlockData block = sdp.blocks.get(0);
        for (int part = 0; sdp.blocks.size() == 1 && sdp.digits == null && part < block.parts(); part++) {
            RankOne factor = sdp.rhs[block.constraints[part]] == 0 ? RankOne.of(block, part) : null;
            if (factor != null) {
                double entries = (double) block.order * block.order;
                boolean usable =
                        allowance.spend(SECONDS_PER_ENTRY * entries, 200 * entries) && isExact(block, part, factor);
                return usable
                        ? new NullVector(sdp, part, factor, centre.get(factor.vertices[0], factor.vertices[0]))
                        : null;
            }
        }
        return null;
    }

    /** Whether F_ij f_0 = f_i f_j, both in the rounded products and in their errors. */
    private static boolean isExact(BlockData block, int part, RankOne factor) {
        double[] f = factor.factor;
        for (int j = 0, e = block.from(part); j < f.length; j++) {
            for (int i = j; i < f.length; i++, e++) {
                double product = f[i] * f[j];
                double entry = block.entries.value[e];
                if (entry * f[0] != product
                        || Math.fma(entry, f[0], -product) != Math.fma(f[i], f[j], -product)
                        || Math.abs(product) < CliqueMargin.TINY) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The constraint that is replaced becomes the first of the new equations, and the others come last. */
    private Sdp rewritten(Sdp original, int replaced) {
        BlockData data = original.blocks.get(0);
        int m = original.constraints();
        BigDecimal[] exact = Arrays.stream(f).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        BigDecimal[] gains = new BigDecimal[m + 1];
        Arrays.fill(gains, BigDecimal.ZERO);
        BlockBuilder builder = new BlockBuilder();
        data.forEach((matrix, e) -> {
            int i = data.entries.row[e];
            int j = data.entries.column[e];
            if (matrix != replaced) {
                builder.add(matrix, i, j, data.entries.value[e]);
                gains[matrix + 1] = gains[matrix + 1].add(new BigDecimal(data.entries.weight(e))
                        .multiply(exact[i])
                        .multiply(exact[j]));
            }
        });
        BigDecimal shift = new BigDecimal(tau);
        BigDecimal squared =
                Arrays.stream(exact).map(entry -> entry.multiply(entry)).reduce(BigDecimal.ZERO, BigDecimal::add);
        double[] rhs = new double[m + order - 1];
        for (int k = 0; k < m; k++) {
            rhs[k] = nearest(new BigDecimal(original.rhs[k]).add(shift.multiply(gains[k + 1])));
        }
        for (int i = 0; i < order; i++) {
            int k = i == 0 ? replaced : m + i - 1;
            rhs[k] = nearest(shift.multiply(squared).multiply(exact[i]));
            for (int j = 0; j < order; j++) {
                builder.add(k, i, j, i == j ? f[j] : f[j] / 2);
            }
        }
        return new Sdp(
                List.of(builder.build(order, data.cone)),
                rhs,
                nearest(new BigDecimal(original.constant).subtract(shift.multiply(gains[0]))));
    }

    private static double nearest(BigDecimal value) {
        return Double.parseDouble(value.toString());
    }

    /** A lower bound on the optimum, or −∞. Takes a solution and a diagonal centre. Both are first projected on the equations. */
    double lowerBound(SymmetricMatrix x, SymmetricMatrix centre, Allowance allowance, Worker worker) {
        FlatProblem flat = new FlatProblem(sdp);
        double[] roots = new double[order];
        Arrays.setAll(roots, v -> Math.sqrt(centre.get(v, v)));
        LinearEquations equations = LinearEquations.of(flat.constraints, flat.products(List.of(roots)), allowance);
        if (equations == null) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] outer = projected(x, flat, equations, worker);
        double[] inner = projected(centre, flat, equations, worker);
        PrimalProof proof = new PrimalProof(sdp, flat, allowance, worker);
        double bound = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < SHARES.length && Double.isInfinite(bound); k++) {
            double[] mixed = Doubles.scaled(1 - SHARES[k], outer);
            Doubles.addScaled(mixed, SHARES[k], inner);
            bound = proof.ofInterior(List.of(Completion.ofSquare(order, mixed)));
        }
        return bound;
    }

    /** X′, as a column-major square. */
    private double[] projected(SymmetricMatrix x, FlatProblem flat, LinearEquations equations, Worker worker) {
        double[] square = Completion.squareOf(order, x);
        Arrays.setAll(square, at -> square[at] + tau * f[at % order] * f[at / order]);
        double[] v = new double[flat.row.length];
        Arrays.setAll(v, at -> square[flat.row[at] + order * flat.column[at]]);
        double[] projected = equations.projected(v, sdp.rhs, worker);
        for (int at = 0; at < v.length; at++) {
            square[flat.row[at] + order * flat.column[at]] = projected[at];
        }
        return square;
    }
}
