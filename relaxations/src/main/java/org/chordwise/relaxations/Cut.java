package org.chordwise.relaxations;

import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;

/** The result of a {@link MaxCut}, which can also guide and start the next node of a branch and bound. */
public final class Cut extends Result {
    final Fixings fixings;
    private final SolutionMatrix x;

    Cut(Solution solution, double value, int[] labels, Fixings fixings, SolutionMatrix x) {
        super(solution, Bound.of(solution), value, labels);
        this.fixings = fixings;
        this.x = x;
    }

    /**
     * Returns the relaxation's X_uv: near 1 where it gives two vertices the same label, and near −1 where it parts
     * them.
     */
    public double correlation(int u, int v) {
        return (fixings.isOpposite(u) == fixings.isOpposite(v) ? 1 : -1) * x.get(fixings.row(u), fixings.row(v));
    }
}
