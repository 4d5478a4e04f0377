package org.chordwise.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.BoundedSum;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.model.SecondOrderCones;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a feasible X exists near a given one, and so that the optimum is at least its objective. A {@link Correction} bounds the
 * change Δ that meets the constraints, with the scale d_i d_j for entry (i, j). Its part of length δ lies above −√2 δ Diag(d)². Its
 * other part lies above the diagonal matrix of −Σ_j |Δ_ij| d_i / d_j, by Gershgorin's discs. X stays in the cone if it has that margin.
 */
final class PrimalProof {
    /** Peeling is tried with any pivot, which costs least, then only with large ones, which need less margin. */
    private static final double[] PIVOT_SHARES = {0, 1e-3};

    /** What the correction of an X can do at worst: the margin that each vertex needs, and the objective that is left. */
    private record Corrected(List<double[]> margins, double objective, boolean usesPivots) {}

    private final Sdp sdp;
    private final FlatProblem flat;
    private final Allowance allowance;
    private final Worker worker;

    PrimalProof(Sdp sdp, FlatProblem flat, Allowance allowance, Worker worker) {
        this.sdp = sdp;
        this.allowance = allowance;
        this.worker = worker;
        this.flat = flat;
    }

    /** Whether an X is held in a way that can be definite. A thin factor cannot. */
    static boolean mayBeInterior(Sdp sdp, List<SymmetricMatrix> x) {
        for (int b = 0; b < x.size(); b++) {
            if (sdp.blocks.get(b).coupledOrder() > 1
                    && !new CliqueMargin(x.get(b), sdp.blocks.get(b).order).mayBeDefinite()) {
                return false;
            }
        }
        return true;
    }

    /** A lower bound on the optimum from an X that is inside the cone and nearly feasible, or −∞. */
    double ofInterior(List<SymmetricMatrix> x) {
        double bound = asItStands(x);
        if (Double.isFinite(bound) || !sdp.hasMatrices() || !allowance.isForBound()) {
            return bound;
        }
        // A margin has to cover a change in any direction, which a small eigenvalue cannot. So the change is made
        // first, in a direction that spares those, and the margin then covers only its rounding.
        List<SymmetricMatrix> moved = ConeProjection.of(sdp, flat, x, rootsOfDiagonal(x), allowance, worker);
        return moved == null ? bound : asItStands(moved);
    }

    private double asItStands(List<SymmetricMatrix> x) {
        List<CliqueMargin> cliques = cliquesOf(x);
        List<double[]> d = rootsOfDiagonal(x);
        for (double share : PIVOT_SHARES) {
            Corrected corrected = corrected(x, cliques, d, share);
            if (corrected == null) {
                break;
            }
            if (largestShare(corrected.margins(), d) < 1 && hold(x, cliques, corrected.margins())) {
                return corrected.objective();
            }
            if (!corrected.usesPivots()) {
                break;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /**
     * A lower bound from an X that may be on the boundary, or −∞. It is mixed with the least share t of a diagonal centre
     * Diag(d)² that makes up for what X lacks: t (1 − the centre's need) = (1 − t) lack, both as shares of the centre.
     */
    double ofMixture(List<SymmetricMatrix> x, List<SymmetricMatrix> centre) {
        List<CliqueMargin> cliques = cliquesOf(x);
        List<double[]> d = rootsOfDiagonal(centre);
        Corrected inner = corrected(centre, cliquesOf(centre), d, 0);
        Corrected outer = inner == null ? null : corrected(x, cliques, d, 0);
        if (inner == null || outer == null) {
            return Double.NEGATIVE_INFINITY;
        }
        List<double[]> raises = raises(x, cliques);
        double need = largestShare(inner.margins(), d);
        double lack = largestShare(outer.margins(), d) + largestShare(raises, d);
        double share = Rounding.SAFETY * lack / (lack + 1 / Rounding.SAFETY - need);
        if (!(need < 0.5 && share < 1) || !hold(x, cliques, raises)) {
            return Double.NEGATIVE_INFINITY;
        }
        return BoundedSum.dot(
                        new double[] {share, -share},
                        new double[] {inner.objective(), outer.objective()},
                        outer.objective())
                .lower();
    }

    /** A guess at the negative margins with which X is provably in the cone. */
    private List<double[]> raises(List<SymmetricMatrix> x, List<CliqueMargin> cliques) {
        List<double[]> raises = new ArrayList<>();
        for (int b = 0; b < x.size(); b++) {
            double rounding = 3 * cliques.get(b).roundingShare();
            double negativity = 2 * x.get(b).negativity() + 2 * CliqueMargin.TINY;
            double[] raise = new double[sdp.blocks.get(b).order];
            for (int v = 0; v < raise.length; v++) {
                raise[v] = -rounding * Math.abs(x.get(b).get(v, v)) - negativity;
            }
            raises.add(raise);
        }
        return raises;
    }

    /** A bound on each |margin| over d². */
    private double largestShare(List<double[]> margins, List<double[]> d) {
        double largest = 0;
        for (int b = 0; b < d.size(); b++) {
            for (int v = 0; v < d.get(b).length && !isFree(b); v++) {
                largest = Math.max(largest, Math.abs(margins.get(b)[v]) / d.get(b)[v] / d.get(b)[v]);
            }
        }
        return Rounding.SAFETY * largest;
    }

    private boolean isFree(int block) {
        return sdp.blocks.get(block).cone == Cone.FREE;
    }

    private List<CliqueMargin> cliquesOf(List<SymmetricMatrix> x) {
        List<CliqueMargin> cliques = new ArrayList<>();
        for (int b = 0; b < x.size(); b++) {
            cliques.add(new CliqueMargin(x.get(b), sdp.blocks.get(b).order));
        }
        return cliques;
    }

    private boolean hold(List<SymmetricMatrix> x, List<CliqueMargin> cliques, List<double[]> margins) {
        double seconds = 0;
        for (CliqueMargin block : cliques) {
            seconds += block.seconds();
        }
        boolean hold = allowance.spend(seconds, 0);
        for (int b = 0; hold && b < cliques.size(); b++) {
            if (sdp.blocks.get(b).cone instanceof SecondOrderCones cones) {
                // The margin of a vector's entry bounds its change.
                double[] radius = Arrays.stream(margins.get(b)).map(Math::abs).toArray();
                hold = cones.surelyHold(diagonal(x, b), radius);
            } else {
                hold = isFree(b) || cliques.get(b).holds(margins.get(b), worker);
            }
        }
        return hold;
    }

    private double[] diagonal(List<SymmetricMatrix> x, int block) {
        double[] diagonal = new double[sdp.blocks.get(block).order];
        Arrays.setAll(diagonal, v -> x.get(block).get(v, v));
        return diagonal;
    }

    /** A free variable needs no margin, so it may move by far more than its size, even where that is 0. */
    private List<double[]> rootsOfDiagonal(List<SymmetricMatrix> x) {
        List<double[]> roots = new ArrayList<>();
        for (int b = 0; b < x.size(); b++) {
            double[] d = sdp.blocks.get(b).sizesOfDiagonal(x.get(b));
            for (int v = 0; v < d.length; v++) {
                d[v] = Math.sqrt((isFree(b) ? 1 : 0) + d[v]);
            }
            roots.add(d);
        }
        return roots;
    }

    private @Nullable Corrected corrected(
            List<SymmetricMatrix> x, List<CliqueMargin> cliques, List<double[]> d, double pivotShare) {
        double[] v = flat.entriesOf(x);
        if (v == null) {
            return null;
        }
        double[] radius = radii(x, cliques);
        double[] scale = flat.products(d);
        Correction correction = Correction.of(
                flat.constraints,
                Correction.miss(flat.constraints, sdp.rhs, v, radius),
                scale,
                pivotShare,
                allowance,
                worker);
        if (correction == null) {
            return null;
        }
        double loss = 0;
        for (int at = 0; at < v.length; at++) {
            loss += Math.abs(flat.objective[at])
                    * (radius[at] + correction.changes()[at] + correction.length() * scale[at]);
        }
        double least = BoundedSum.dot(flat.objective, v, sdp.constant).lower() - Rounding.SAFETY * loss;
        boolean usesPivots = Doubles.largestMagnitude(correction.changes()) > 0;
        return Double.isFinite(least) ? new Corrected(margins(correction, d), Math.nextDown(least), usesPivots) : null;
    }

    /** How far the entries of a part V Vᵀ may be from those that are read. */
    private double[] radii(List<SymmetricMatrix> x, List<CliqueMargin> cliques) {
        double[] radius = flat.products(rootsOfDiagonal(x));
        for (int b = 0; b < x.size(); b++) {
            int[] roundings = cliques.get(b).roundings;
            for (int at = flat.first[b]; at < flat.first[b + 1]; at++) {
                int count = roundings[flat.row[at]];
                radius[at] = count == 0 ? 0 : Rounding.gamma(count + 1.0) * radius[at] + CliqueMargin.TINY;
            }
        }
        return radius;
    }

    private List<double[]> margins(Correction correction, List<double[]> d) {
        List<double[]> margins = new ArrayList<>();
        for (int b = 0; b < d.size(); b++) {
            double[] own = d.get(b);
            double[] margin = Doubles.scaled(Math.sqrt(2) * correction.length(), Doubles.times(own, own));
            for (int at = flat.first[b]; at < flat.first[b + 1]; at++) {
                int i = flat.row[at];
                int j = flat.column[at];
                double change = correction.changes()[at];
                margin[i] += change == 0 ? 0 : change * (own[i] / own[j]);
                margin[j] += change == 0 || i == j ? 0 : change * (own[j] / own[i]);
            }
            margins.add(Doubles.scaled(Rounding.SAFETY, margin));
        }
        return margins;
    }
}
