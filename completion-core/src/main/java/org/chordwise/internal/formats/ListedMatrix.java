package org.chordwise.internal.formats;

import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.jspecify.annotations.Nullable;

/** A block of X as a file lists it. An entry that is not listed comes from the completion of those that are. */
final class ListedMatrix implements Lookup {
    private final Entries listed;
    private final int order;
    private final Lookup values;
    private @Nullable Lookup completion;

    ListedMatrix(Entries listed, int order) {
        this.listed = listed;
        this.order = order;
        values = listed.lookup();
    }

    @Override
    public double get(int row, int column) {
        double value = values.get(row, column);
        return value != 0 || row == column ? value : completion().get(row, column);
    }

    private synchronized Lookup completion() {
        if (completion == null) {
            CliqueTree tree = new ChordalAnalysis(Graph.of(order, listed.row, listed.column)).leastFill();
            SupernodalLayout layout = new SupernodalLayout(tree);
            double[] stored = new double[layout.size()];
            listed.forEach((row, column, value) -> stored[layout.offsetOf(row, column)] = value);
            completion = new Completion(layout, stored);
        }
        return completion;
    }
}
