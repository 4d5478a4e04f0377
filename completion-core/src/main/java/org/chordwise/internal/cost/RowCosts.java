package org.chordwise.internal.cost;

import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.cost.KernelCosts;

/** What one Schur row of a block costs by each way, from the seconds of its two kinds of product. */
public record RowCosts(int order, boolean dense, double columnSeconds, double wholeSeconds) {
    /** The ways to compute a row. */
    public enum Way {
        /** X Fj Z on the whole pattern: the product on the clique tree, or SDPA's first formula for a dense Fj. */
        WHOLE,
        /** The dense X Fj Z from the few columns that Fj needs: its first formula for a sparse Fj. */
        OUTER,
        /** From those columns, only the entries that later constraints have: its second, and its third where a star is one entry. */
        ENTRIES
    }

    /** A row's dyads and the entries in them; the entries of the rows from it on, listed and with factors used. */
    public record Row(double dyads, double entries, double laterEntries, double laterFactored) {}

    public static RowCosts dense(int order) {
        return new RowCosts(
                order, true, 0, KernelCosts.treeProduct(order, 0) + KernelCosts.ELEMENT * order * order / 2);
    }

    public static RowCosts completion(CliqueTree tree) {
        return new RowCosts(
                tree.vertices(),
                false,
                tree.cost(CostModel::column),
                tree.cost(KernelCosts::treeProduct) + KernelCosts.ELEMENT * (double) tree.entries());
    }

    /** All the columns of X S Z: each takes a solve with Z, a product with S, and both halves of a solve with X. */
    public double productByColumns() {
        return 5 * order * columnSeconds;
    }

    public Way cheapest(Row row) {
        Way best = Way.ENTRIES;
        for (Way way : Way.values()) {
            best = seconds(way, row) < seconds(best, row) ? way : best;
        }
        return best;
    }

    public double seconds(Way way, Row row) {
        double vectors = row.dyads() + Math.min(row.dyads(), row.entries() - row.dyads());
        double columns =
                dense ? (row.entries() + row.dyads()) * KernelCosts.columnUpdate(order) : vectors * columnSeconds;
        return switch (way) {
            case WHOLE -> wholeSeconds + KernelCosts.ELEMENT * row.laterEntries();
            case OUTER ->
                dense
                        ? columns
                                + KernelCosts.product(order, order, 2 * row.dyads())
                                + KernelCosts.ELEMENT * (order / 2.0 * order + row.laterEntries())
                        : Double.POSITIVE_INFINITY;
            case ENTRIES -> columns + 2.5 * KernelCosts.ELEMENT * row.dyads() * row.laterFactored();
        };
    }
}
