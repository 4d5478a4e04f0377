package org.chordwise.firstorder.internal.lagrangian;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/**
 * The nonnegative variables that are in one constraint only. They need no row of V: such a variable with the coefficient a and
 * the cost f only asks that a z_k ≥ f, and takes up what the constraint then misses by.
 */
final class Slacks {
    /** The bounds on each multiplier. */
    final double[] least;

    final double[] most;

    /** By vertex, numbered through the blocks. */
    final boolean[] isSlack;

    private final int[] leastBy;
    private final int[] mostBy;
    private final double[] coefficient;

    /** Takes the first vertex of each block, and last their number. */
    Slacks(Sdp sdp, int[] first) {
        int n = first[first.length - 1];
        least = Doubles.filled(sdp.constraints(), Double.NEGATIVE_INFINITY);
        most = Doubles.filled(sdp.constraints(), Double.POSITIVE_INFINITY);
        leastBy = new int[least.length];
        mostBy = new int[least.length];
        isSlack = new boolean[n];
        coefficient = new double[n];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            if (sdp.blocks.get(b).coupledOrder() == 1) {
                find(sdp.blocks.get(b), first[b]);
            }
        }
    }

    private void find(BlockData block, int offset) {
        int[] uses = new int[block.order];
        int[] constraint = new int[block.order];
        double[] cost = new double[block.order];
        block.forEach((k, e) -> {
            int v = block.entries.row[e];
            if (k == BlockData.OBJECTIVE) {
                cost[v] = block.entries.value[e];
            } else {
                uses[v]++;
                constraint[v] = k;
                coefficient[offset + v] = block.entries.value[e];
            }
        });
        for (int v = 0; v < block.order; v++) {
            isSlack[offset + v] = uses[v] == 1 && tighten(constraint[v], offset + v, cost[v] / coefficient[offset + v]);
        }
    }

    /** Returns false where no multiplier would be left. */
    private boolean tighten(int k, int vertex, double bound) {
        if (coefficient[vertex] > 0 ? bound > most[k] : bound < least[k]) {
            return false;
        }
        if (coefficient[vertex] > 0 && bound > least[k]) {
            least[k] = bound;
            leastBy[k] = vertex;
        } else if (coefficient[vertex] < 0 && bound < most[k]) {
            most[k] = bound;
            mostBy[k] = vertex;
        }
        return true;
    }

    /** Sets the slack that adds so much to a constraint, if there is one, in a list of all the vertices. */
    void fill(int k, double added, double[] diagonal) {
        if (added != 0 && Double.isFinite(added > 0 ? least[k] : most[k])) {
            int vertex = added > 0 ? leastBy[k] : mostBy[k];
            diagonal[vertex] = added / coefficient[vertex];
        }
    }
}
