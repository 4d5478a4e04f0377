package org.chordwise.firstorder.internal.lowrank;

import java.util.Arrays;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;

/**
 * A problem read as: maximise F0 • X with least_v ≤ X_vv ≤ most_v. Vertices are numbered through the blocks. Each
 * constraint is a X_vv + s · slack = c_k, where the slack, if there is one, is a vertex that nothing else mentions.
 */
public final class DiagonalBounds {
    final Sdp sdp;

    /** The first vertex of each block, and last their number. */
    final int[] first;

    final double[] least;
    final double[] most;

    /** F0_vv, with the costs of the vertex's slacks moved onto it. */
    final double[] cost;

    final boolean[] isSlack;

    // For each constraint.
    private final int[] vertex;
    private final int[] slack;
    private final double[] coefficient;
    private final double[] slackCoefficient;

    // For each vertex, the constraints that give its bounds, or −1.
    private final int[] lowerRow;
    private final int[] upperRow;

    /** Throws {@link UnsuitableMethodException} if the problem has another form. */
    public DiagonalBounds(Sdp sdp) {
        if (sdp.has(Cone.FREE)) {
            throw new UnsuitableMethodException(
                    "The low-rank method needs every variable bounded, and this problem has free ones");
        }
        this.sdp = sdp;
        int m = sdp.constraints();
        first = new int[sdp.blocks.size() + 1];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            first[b + 1] = first[b] + sdp.blocks.get(b).order;
        }
        int n = first[sdp.blocks.size()];
        vertex = unset(m);
        slack = unset(m);
        coefficient = new double[m];
        slackCoefficient = new double[m];
        cost = new double[n];
        int[] mentions = new int[n];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            read(sdp.blocks.get(b), first[b], mentions);
        }
        least = new double[n];
        most = Doubles.filled(n, Double.POSITIVE_INFINITY);
        isSlack = new boolean[n];
        lowerRow = unset(n);
        upperRow = unset(n);
        for (int k = 0; k < m; k++) {
            findSlack(k, mentions);
            tighten(k);
        }
        for (int v = 0; v < n; v++) {
            requireBounded(v);
        }
    }

    private static int[] unset(int length) {
        int[] indices = new int[length];
        Arrays.fill(indices, -1);
        return indices;
    }

    private void read(BlockData block, int offset, int[] mentions) {
        Entries entries = block.entries;
        block.forEach((k, e) -> {
            int v = offset + entries.row[e];
            boolean diagonal = entries.row[e] == entries.column[e];
            if (k == BlockData.OBJECTIVE) {
                cost[v] += diagonal ? entries.value[e] : 0;
                mentions[v] += diagonal ? 0 : 2;
                mentions[offset + entries.column[e]] += diagonal ? 0 : 2;
            } else if (!diagonal || slack[k] >= 0) {
                throw misfit(k, diagonal ? "it has more than two entries" : "it has an entry off the diagonal");
            } else {
                mentions[v]++;
                (vertex[k] < 0 ? coefficient : slackCoefficient)[k] = entries.value[e];
                (vertex[k] < 0 ? vertex : slack)[k] = v;
            }
        });
    }

    private void findSlack(int k, int[] mentions) {
        if (vertex[k] < 0) {
            throw misfit(k, "it has no entries");
        }
        if (slack[k] < 0) {
            return;
        }
        if (mentions[slack[k]] > 1) {
            if (mentions[vertex[k]] > 1) {
                throw misfit(k, "it joins two diagonal entries, and neither is a slack variable");
            }
            int other = vertex[k];
            double otherCoefficient = coefficient[k];
            vertex[k] = slack[k];
            coefficient[k] = slackCoefficient[k];
            slack[k] = other;
            slackCoefficient[k] = otherCoefficient;
        }
        isSlack[slack[k]] = true;
        cost[vertex[k]] -= restingMultiplier(k) * coefficient[k];
    }

    private void tighten(int k) {
        int v = vertex[k];
        double bound = sdp.rhs[k] / coefficient[k];
        double side = Math.signum(coefficient[k]) * Math.signum(slackCoefficient[k]);
        if (side >= 0 && bound < most[v]) {
            most[v] = bound;
            upperRow[v] = k;
        }
        if (side <= 0 && bound > least[v]) {
            least[v] = bound;
            lowerRow[v] = k;
        }
    }

    private void requireBounded(int v) {
        if (isSlack[v]) {
            return;
        }
        if (upperRow[v] < 0) {
            int block = 0;
            while (first[block + 1] <= v) {
                block++;
            }
            throw lowerRow[v] >= 0
                    ? misfit(lowerRow[v], "it bounds a diagonal entry from below, and nothing bounds that from above")
                    : new UnsuitableMethodException(
                            "The low-rank method needs every diagonal entry fixed or bounded, and no"
                                    + " constraint bounds one of those in block " + (block + 1));
        }
        if (!(most[v] > 0 && most[v] < Double.POSITIVE_INFINITY && least[v] <= most[v] * (1 + 1e-15))) {
            throw misfit(upperRow[v], "it leaves its diagonal entry no positive value");
        }
    }

    private static UnsuitableMethodException misfit(int constraint, String cause) {
        return new UnsuitableMethodException(
                "The low-rank method needs constraints that fix or bound diagonal entries. Constraint "
                        + (constraint + 1) + " (counted from 1) does not fit: " + cause);
    }

    /** The multiplier of a constraint that is not active: the one that leaves its slack no reduced cost. */
    private double restingMultiplier(int k) {
        return slack[k] < 0 ? 0 : cost[slack[k]] / slackCoefficient[k];
    }

    /** The z whose Y has this diagonal, where the bounds allow that. */
    double[] multipliers(double[] diagonal) {
        double[] z = new double[vertex.length];
        for (int k = 0; k < z.length; k++) {
            // A few units in the last place keep the slack's reduced cost from being rounded below zero.
            z[k] = restingMultiplier(k) + 1e-15 * Math.copySign(restingMultiplier(k), slackCoefficient[k]);
            double excess = diagonal[vertex[k]] + cost[vertex[k]];
            z[k] += k == (excess > 0 ? upperRow : lowerRow)[vertex[k]] ? excess / coefficient[k] : 0;
        }
        return z;
    }

    /** A step δ along this adds δ/most_v to Y_vv, and δ to the bound, for each vertex. */
    Repair repair() {
        double[] direction = new double[vertex.length];
        Arrays.setAll(direction, k -> upperRow[vertex[k]] == k ? 1 / sdp.rhs[k] : 0);
        return new Repair(sdp, direction);
    }

    /** Sets the slacks' entries of the diagonal of X from the others. */
    void fillSlacks(double[] diagonal) {
        for (int k = 0; k < vertex.length; k++) {
            if (slack[k] >= 0) {
                diagonal[slack[k]] =
                        Math.max(0, (sdp.rhs[k] - coefficient[k] * diagonal[vertex[k]]) / slackCoefficient[k]);
            }
        }
    }

    /** The part of the objective that moving the slacks' costs has left constant. */
    double constant() {
        double sum = sdp.constant;
        for (int k = 0; k < vertex.length; k++) {
            sum += restingMultiplier(k) * sdp.rhs[k];
        }
        return sum;
    }
}
