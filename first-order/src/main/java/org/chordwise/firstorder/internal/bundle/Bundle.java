package org.chordwise.firstorder.internal.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Image;
import org.chordwise.firstorder.internal.spectral.Oracle;
import org.chordwise.firstorder.internal.spectral.Weighted;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Lookup;

/**
 * The matrices P V Pᵀ + Σ α_j W_j of trace 1, whose largest W • (F0 − Fᵀy) is a lower model of λmax. The least of the
 * model plus ρ/2 ‖y − centre‖² is at y = centre + (F(W) − c)/ρ, for the W that maximises
 *
 * <pre>W • (F0 − Fᵀcentre) − ‖F(W) − c‖² / 2ρ</pre>
 */
final class Bundle {
    /** The columns of P that an update keeps. The subproblem's cost grows with their sixth power. */
    private static final int KEPT = 16;

    /** The cuts that an update keeps apart, beside the aggregate of the rest. */
    private static final int SEPARATE_CUTS = 7;

    /** A weight below this is what the interior-point method leaves of 0. */
    private static final double UNUSED = 1e-9;

    private final Oracle oracle;
    private final Factors basis;
    private final List<Minorant> cuts;
    private final QuadraticSdp subproblem;
    private final int[] firstOfBlock;
    private final Lookup gram;

    /** Takes an orthonormal P. */
    Bundle(Oracle oracle, Factors basis, List<Minorant> cuts) {
        this.oracle = oracle;
        this.basis = basis;
        this.cuts = cuts;
        int[] orders = IntStream.concat(
                        basis.blocks().stream().mapToInt(b -> basis.of(b).size()),
                        cuts.stream().mapToInt(cut -> 1))
                .toArray();
        subproblem = new QuadraticSdp(orders);
        firstOfBlock = new int[orders.length + 1];
        Arrays.setAll(firstOfBlock, b -> b == 0 ? 0 : firstOfBlock[b - 1] + orders[b - 1]);
        List<double[]> vectors = new ArrayList<>(
                cuts.stream().map(cut -> cut.image().constraints()).toList());
        vectors.add(oracle.problem.sdp.rhs);
        gram = oracle.gram(basis, vectors);
    }

    /** The model at a centre: the block-diagonal matrix of Pᵀ (F0 − Fᵀy) P and the values of the minorants. */
    double[][] at(double[] centre) {
        int order = basis.size() + cuts.size();
        double[][] values = new double[order][order];
        List<double[][]> blocks = oracle.project(basis, centre);
        for (int b = 0; b < blocks.size(); b++) {
            for (int i = 0; i < blocks.get(b).length; i++) {
                System.arraycopy(blocks.get(b)[i], 0, values[firstOfBlock[b] + i], firstOfBlock[b], i + 1);
            }
        }
        for (int k = basis.size(); k < order; k++) {
            values[k][k] = cuts.get(k - basis.size()).image().at(centre);
        }
        return values;
    }

    /** Takes the model at the centre, ρ, and the accuracy of the objective. */
    Mixture best(double[][] atCentre, double weight, double accuracy, Worker worker) {
        Arena scratch = worker.scratch();
        long mark = scratch.mark();
        int size = subproblem.size();
        Matrix q = scratch.matrix(size, size);
        double[] c = subproblem.svec((i, j) -> atCentre[i][j]);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                q.set(i, j, gram.get(i, j) / weight);
            }
            c[j] += gram.get(size, j) / weight;
        }
        double[][] v = subproblem.solve(q, c, accuracy, worker);
        scratch.release(mark);
        List<Weighted> axes = Weighted.axes(basis, b -> (i, j) -> v[firstOfBlock[b] + i][firstOfBlock[b] + j], scratch);
        double[] weights = IntStream.range(basis.size(), v.length)
                .mapToDouble(k -> Math.max(0, v[k][k]))
                .toArray();
        Image image = oracle.image(Weighted.factor(axes));
        for (int k = 0; k < weights.length; k++) {
            image = image.plus(weights[k], cuts.get(k).image());
        }
        return new Mixture(axes, cuts, weights, image);
    }

    /** The next model, which holds the mixture and the new vectors. Light axes become cuts, and light cuts are merged. */
    Bundle next(Mixture mixture, List<Weighted> found, Arena scratch) {
        int kept = Math.min(KEPT, mixture.axes().size());
        Factors nextBasis = Weighted.basis(mixture.axes().subList(0, kept));
        nextBasis.extend(Weighted.basis(found));
        List<Map.Entry<Double, Minorant>> used = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            used.add(Map.entry(mixture.cutWeights()[k], cuts.get(k)));
        }
        for (Weighted axis : mixture.axes().subList(kept, mixture.axes().size())) {
            Factors vector = Weighted.basis(List.of(axis));
            used.add(Map.entry(axis.weight(), new Minorant(oracle.image(vector), vector)));
        }
        used.removeIf(cut -> cut.getKey() < UNUSED);
        used.sort(Map.Entry.<Double, Minorant>comparingByKey().reversed());
        List<Minorant> nextCuts =
                new ArrayList<>(used.stream().map(Map.Entry::getValue).toList());
        if (used.size() > SEPARATE_CUTS + 1) {
            List<Minorant> light = nextCuts.subList(SEPARATE_CUTS, used.size());
            Minorant aggregate = Minorant.aggregate(
                    light,
                    used.stream()
                            .skip(SEPARATE_CUTS)
                            .mapToDouble(Map.Entry::getKey)
                            .toArray(),
                    scratch);
            light.clear();
            nextCuts.add(aggregate);
        }
        return new Bundle(oracle, nextBasis, nextCuts);
    }
}
