package org.chordwise.internal.cost;

import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.natives.TraceTerms;

/**
 * What one Schur row of a block costs by each way.
 *
 * @param columnSeconds one column each of X and Z, or 0 where the block has both in full
 * @param wholeSeconds one product X S Z on the pattern
 */
public record RowCosts(int order, double columnSeconds, double wholeSeconds) {
    /** The ways to compute a row. All but the first write Fj as a sum of terms p qᵀ, and so X Fj Z as that of (Xp)(Zq)ᵀ. */
    public enum Way {
        /** X Fj Z on the whole pattern: two dense products, or the product on the clique tree. */
        WHOLE,
        /** All of that sum, as a product of two thin matrices. */
        OUTER,
        /** Only the positions of it that later constraints have. */
        POSITIONS,
        /** Each entry of each later constraint anew, which stores nothing, and suits few terms. */
        ENTRIES
    }

    /**
     * The sizes of a row's matrix, and of the matrices from it on. Those of rank one are read by their factors.
     *
     * @param dyads the pairs of terms that have the fewest distinct vectors
     * @param terms the fewest terms
     * @param entries those that are read of it
     * @param laterEntries all the entries of the matrices from it on
     * @param laterRead those that are read of them
     * @param laterPositions the distinct positions of those
     */
    public record Row(
            double dyads, double terms, double entries, double laterEntries, double laterRead, double laterPositions) {}

    public static RowCosts dense(int order) {
        return new RowCosts(order, 0, KernelCosts.treeProduct(order, 0) + KernelCosts.ELEMENT * order * order / 2);
    }

    public static RowCosts completion(CliqueTree tree) {
        return new RowCosts(
                tree.vertices(),
                tree.cost(CostModel::column),
                tree.cost(KernelCosts::treeProduct) + KernelCosts.ELEMENT * (double) tree.entries());
    }

    /** The costs of a completion block that first forms X and Z in full. */
    public RowCosts expanded() {
        return new RowCosts(order, 0, wholeSeconds);
    }

    /** Forming them: the lower triangles, which need half of each solve, and their mirror images. */
    public double expansionSeconds() {
        return order * (columnSeconds + KernelCosts.ELEMENT * order);
    }

    /** All the columns of X S Z: each takes a solve with Z, a product with S, and both halves of a solve with X. */
    public double productByColumns() {
        return 5 * order * columnSeconds;
    }

    public Way cheapest(Row row) {
        Way best = Way.POSITIONS;
        for (Way way : Way.values()) {
            best = seconds(way, row) < seconds(best, row) ? way : best;
        }
        return best;
    }

    public double seconds(Way way, Row row) {
        boolean inFull = columnSeconds == 0;
        double terms = inFull || row.terms() == 1 ? row.terms() : 2 * row.dyads();
        double vectors = inFull
                ? KernelCosts.ELEMENT * order * (row.entries() - row.dyads()) / 2
                : columnSeconds * (row.dyads() + Math.min(row.dyads(), row.entries() - row.dyads()));
        return switch (way) {
            case WHOLE -> wholeSeconds + KernelCosts.ELEMENT * row.laterEntries();
            case OUTER ->
                inFull
                        ? vectors + KernelCosts.wholeTraces(order, terms, row.laterPositions(), row.laterRead())
                        : Double.POSITIVE_INFINITY;
            case POSITIONS -> vectors + KernelCosts.sampledTraces(order, terms, row.laterPositions(), row.laterRead());
            case ENTRIES ->
                terms <= TraceTerms.MOST_FUSED
                        ? vectors + KernelCosts.fusedTraces(order, terms, row.laterRead())
                        : Double.POSITIVE_INFINITY;
        };
    }
}
