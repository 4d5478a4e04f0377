package org.chordwise.linalg.supernodal;

import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Entries;

/** Tests whether A + t G + δ I is positive definite, in floating point, for one pair of sparse matrices and many t and δ. */
public final class DefiniteSum {
    /** Up to this order a dense factorisation takes less time than ordering the pattern would. */
    private static final int ALWAYS_DENSE = 150;

    private final Vector base;
    private final Vector added;
    private final Supernodes nodes;

    /** Takes A and G, and the arena that holds their copies. */
    public DefiniteSum(int order, Entries base, Entries added, Arena arena) {
        boolean dense = order <= ALWAYS_DENSE || Math.max(base.size(), added.size()) > 0.2 * order * order;
        nodes = new Supernodes(
                new SupernodalLayout(dense ? CliqueTree.complete(order) : cliques(order, base, added)), 1);
        this.base = laidOut(base, arena);
        this.added = laidOut(added, arena);
    }

    private Vector laidOut(Entries entries, Arena arena) {
        Vector values = arena.zeros(nodes.layout.size());
        entries.forEach((u, v, value) -> values.add(nodes.layout.offsetOf(u, v), value));
        return values;
    }

    private static CliqueTree cliques(int order, Entries base, Entries added) {
        Entries.Builder both = new Entries.Builder();
        base.forEach(both);
        added.forEach(both);
        Entries pattern = both.build();
        return ChordalAnalysis.quick(Graph.of(order, pattern.row, pattern.column))
                .cheapest(KernelCosts::choleskyClique)
                .tree();
    }

    public boolean isDefinite(double multiple, double shift, Worker worker) {
        SupernodalLayout layout = nodes.layout;
        long mark = worker.scratch().mark();
        Vector sum = worker.scratch().vector(layout.size());
        sum.copyFrom(base);
        sum.addScaled(multiple, added);
        for (int v = 0; v < layout.order(); v++) {
            sum.add(layout.offsetOf(v, v), shift);
        }
        boolean definite = SparseCholesky.plain(nodes, sum, worker);
        worker.scratch().release(mark);
        return definite;
    }
}
