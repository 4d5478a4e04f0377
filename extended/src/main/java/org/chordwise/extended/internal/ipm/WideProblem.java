package org.chordwise.extended.internal.ipm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.parallel.Workload;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Digits;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Scaling;
import org.chordwise.spi.model.Sdp;

/**
 * The user's problem in wide numbers, with free variables split, and equilibrated by powers of two, which is exact. With the scales
 * r of the constraints, r₀ of the objective and D of the variables, the user's point is D X D, D⁻¹ Y D⁻¹ / r₀, and z_k r_k / r₀.
 */
final class WideProblem {
    final Sdp users;
    final FreeSplit split;
    final int words;
    final List<WideBlock> blocks = new ArrayList<>();
    final WideMatrix rhs;
    final WideMatrix objective;
    final double degree;

    /** r, and then r₀. */
    final double[] rows;

    /** d_i d_j, for each entry of the column of all blocks. */
    final double[] entryScales;

    private final Workload workload;

    WideProblem(Sdp users, Arithmetic arithmetic, int threads) {
        this.users = users;
        split = new FreeSplit(users);
        Sdp sdp = users.has(Cone.FREE) ? split.reduced() : users;
        words = arithmetic.words;
        degree = (double) sdp.degree();
        Scaling scaling = Scaling.ignoringNoise(sdp);
        rows = powersOfTwo(scaling.rows);
        rhs = WideMatrix.zeros(words, sdp.constraints(), 1);
        for (int k = 0; k < sdp.constraints(); k++) {
            if (sdp.digits == null) {
                rhs.set(k, 0, sdp.rhs[k]);
            } else {
                rhs.set(k, 0, Digits.rhs(sdp, k));
            }
            rhs.shift(k, 0, rows[k]);
        }
        entryScales =
                new double[sdp.blocks.stream().mapToInt(WideBlock::lengthOf).sum()];
        objective = WideMatrix.zeros(words, entryScales.length, 1);
        double[] seconds = new double[sdp.blocks.size()];
        for (int b = 0, first = 0; b < seconds.length; first += blocks.get(b++).length) {
            WideBlock block = block(sdp, b, first, powersOfTwo(scaling.variables.get(b)));
            blocks.add(block);
            seconds[b] = 20 * KernelCosts.CALL
                    + 4 * KernelCosts.FLOP * arithmetic.operations * block.length * (block.full ? block.order : 1);
        }
        workload = new Workload(seconds, threads);
    }

    private static double[] powersOfTwo(double[] scales) {
        return Arrays.stream(scales)
                .map(scale -> Math.scalb(1.0, Math.getExponent(Math.sqrt(2) * scale)))
                .toArray();
    }

    private WideBlock block(Sdp sdp, int b, int first, double[] d) {
        Entries entries = sdp.blocks.get(b).entries;
        WideBlock.Source source = (matrix, e, target, at) -> {
            if (sdp.digits == null) {
                target.set(at, 0, entries.value[e]);
            } else {
                target.set(at, 0, Digits.entry(sdp, b, e));
            }
            target.shift(
                    at, 0, rows[matrix < 0 ? sdp.constraints() : matrix] * d[entries.row[e]] * d[entries.column[e]]);
        };
        WideBlock block = new WideBlock(sdp.blocks.get(b), first, sdp.constraints(), source, objective);
        for (int at = 0; at < block.length; at++) {
            entryScales[first + at] = d[at % block.order] * d[block.full ? at / block.order : at];
        }
        return block;
    }

    int constraints() {
        return rhs.rows();
    }

    /** r₀. */
    double objectiveScale() {
        return rows[constraints()];
    }

    void forEachBlock(Worker worker, Worker.Task task) {
        workload.forEach(worker, task);
    }

    WideMatrix identity() {
        WideMatrix identity = objective.zerosLike();
        for (WideBlock block : blocks) {
            for (int v = 0; v < block.order; v++) {
                identity.set(block.first + block.place(v, v), 0, 1);
            }
        }
        return identity;
    }

    /** F(X). */
    WideMatrix apply(WideMatrix x) {
        WideMatrix image = rhs.zerosLike();
        for (WideBlock block : blocks) {
            block.map.addProduct(block.part(x), image);
        }
        return image;
    }

    /** Fᵀz. */
    WideMatrix combine(WideMatrix z) {
        WideMatrix sum = objective.zerosLike();
        for (WideBlock block : blocks) {
            block.adjoint.addProduct(z, block.part(sum));
        }
        return sum;
    }

    /** F0 • X − cᵀz, rounded only after the subtraction. */
    double excess(WideMatrix x, WideMatrix z) {
        WideMatrix difference = objective.dot(x);
        difference.addScaled(-1, rhs.dot(z));
        return difference.get(0, 0);
    }

    /** The symmetric part of A B C, block by block. */
    WideMatrix sandwich(WideMatrix a, WideMatrix b, WideMatrix c, Worker worker) {
        WideMatrix products = a.zerosLike();
        WideMatrix mirrored = a.zerosLike();
        forEachBlock(worker, (index, serial) -> {
            WideBlock block = blocks.get(index);
            WideMatrix product =
                    block.product(block.matrix(a), block.product(block.matrix(b), block.matrix(c), serial), serial);
            block.matrix(products).copyFrom(product);
            block.matrix(mirrored).copyFrom(block.full ? product.transposed() : product);
        });

        WideMatrix result = products.scaled(0.5);
        result.addScaled(0.5, mirrored);
        return result;
    }
}
