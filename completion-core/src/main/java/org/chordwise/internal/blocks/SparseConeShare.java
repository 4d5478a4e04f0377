package org.chordwise.internal.blocks;

import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.SecondOrderCones;
import org.chordwise.spi.newton.RowSink;

/**
 * A H Aᵀ from sparse columns. A cone adds its weight times 2 g gᵀ − A J Aᵀ, where g = A w. The second term is as sparse as that of
 * scalar variables, but the first is full on all the cone's rows. So a cone in very many rows is written as
 * A Aᵀ + 2 g gᵀ − 2 (A e)(A e)ᵀ, and the last two terms can be left out.
 */
final class SparseConeShare implements ConeShare, LowRankShare {
    private final ConstraintTable table;
    private final ConeScaling scaling;
    private final SecondOrderCones cones;
    private final ScalarColumns ofVariables;
    private final ConeColumns ofCones;
    private final int longestColumn;

    /** For each entry of the variables' columns, the place of its row in its cone's column. */
    private final int[] placeInCone;

    SparseConeShare(ConstraintTable table, ConeScaling scaling) {
        this.table = table;
        this.scaling = scaling;
        cones = scaling.algebra.cones();
        ofVariables = new ScalarColumns(table);
        ofCones = new ConeColumns(table, cones);
        longestColumn = Integer.MAX_VALUE;
        placeInCone = new int[table.entries()];
        for (int e = 0; e < placeInCone.length; e++) {
            placeInCone[ofVariables.placeOfEntry[e]] = ofCones.placeOfEntry[e];
        }
    }

    private SparseConeShare(SparseConeShare whole, int longestColumn) {
        table = whole.table;
        scaling = whole.scaling;
        cones = whole.cones;
        ofVariables = whole.ofVariables;
        ofCones = whole.ofCones;
        placeInCone = whole.placeInCone;
        this.longestColumn = longestColumn;
    }

    @Override
    public void update() {
        ofCones.update(scaling.point);
    }

    @Override
    public LowRankShare withoutColumnsLongerThan(int length) {
        return new SparseConeShare(this, length);
    }

    private boolean isLarge(int cone) {
        return ofCones.length(cone) > longestColumn;
    }

    @Override
    public void forEachOmitted(int order, Terms terms) {
        for (int cone = 0; cone < cones.count(); cone++) {
            if (isLarge(cone)) {
                double root = Math.sqrt(scaling.weight[cone]);
                double[] ofIdentity = new double[order];
                for (int v = cones.first(cone); v < cones.first(cone + 1); v++) {
                    if (ofVariables.length(v) > longestColumn) {
                        terms.accept(1, ofVariables.addTo(new double[order], root, v));
                    }
                    if (v < cones.tail(cone)) {
                        ofVariables.addTo(ofIdentity, Math.sqrt(2) * root * cones.identityOfHeads(cone), v);
                    }
                }
                terms.accept(1, ofCones.inFull(cone, Math.sqrt(2) * root, order));
                terms.accept(-1, ofIdentity);
            }
        }
    }

    @Override
    public int[] rows() {
        return table.rows;
    }

    @Override
    public double seconds(int part) {
        double products = 0;
        for (int e = table.start[part]; e < table.start[part + 1]; e++) {
            int cone = ofCones.coneOfEntry[e];
            products += 20 + Math.min(longestColumn, ofVariables.length(table.centre[e])) / 2.0;
            products += ofCones.isFirstOfItsPlace(e) && !isLarge(cone)
                    ? ofCones.start[cone + 1] - ofCones.placeOfEntry[e]
                    : 0;
        }
        return products * KernelCosts.ELEMENT;
    }

    @Override
    public long addRows(int from, int to, RowSink sink, Worker worker) {
        int longest = Math.min(longestColumn, ofCones.longest);
        int[] columns = new int[longest];
        double[] sums = new double[longest];
        long products = 0;
        for (int e = table.start[from]; e < table.start[to]; e++) {
            int cone = ofCones.coneOfEntry[e];
            if (isLarge(cone)) {
                int v = table.centre[e];
                products += ofVariables.length(v) > longestColumn
                        ? 0
                        : ofVariables.addRow(e, v, scaling.weight[cone], sink);
            } else if (ofCones.isFirstOfItsPlace(e)) {
                int own = ofCones.placeOfEntry[e];
                int length = ofCones.start[cone + 1] - own;
                System.arraycopy(ofCones.rows, own, columns, 0, length);
                products += length + formRow(e, length, sums);
                sink.add(columns[0], columns, sums, 0, length, scaling.weight[cone]);
            }
        }
        return 2 * products;
    }

    /**
     * Sums a row of 2 g gᵀ − A J Aᵀ on its cone's rows, from the diagonal on, since the sink has to search for each place. Takes the
     * row's first entry in the cone, and returns the number of products of the second term.
     */
    private int formRow(int firstEntry, int length, double[] sums) {
        int cone = ofCones.coneOfEntry[firstEntry];
        int own = ofCones.placeOfEntry[firstEntry];
        for (int k = 0; k < length; k++) {
            sums[k] = 2 * ofCones.values[own] * ofCones.values[own + k];
        }
        int products = 0;
        for (int e = firstEntry; e < table.entries() && ofCones.placeOfEntry[e] == own; e++) {
            int v = table.centre[e];
            boolean isHead = v < cones.tail(cone);
            int reflected = isHead ? cones.first(cone) + cones.tail(cone) - 1 - v : v;
            double factor = isHead ? -table.weight[e] : table.weight[e];
            for (int k = ofVariables.start[reflected + 1] - 1;
                    k >= ofVariables.start[reflected] && placeInCone[k] >= own;
                    k--) {
                sums[placeInCone[k] - own] += factor * ofVariables.values[k];
                products++;
            }
        }
        return products;
    }
}
