package org.chordwise.internal.blocks;

import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.blas.Traces;
import org.chordwise.natives.TraceTerms;
import org.jspecify.annotations.Nullable;

/**
 * Schur rows, or parts of them, that go through {@link Traces} in one call. It depends on the data alone, and serves every
 * iteration.
 *
 * @param panel the vectors that X and Z must first be multiplied by, or null where the block has both in full
 */
record RowBatch(TraceTerms terms, @Nullable Dyads panel) {
    /** A row of more terms goes in pieces, so that the kernel's table of them stays in the cache. */
    private static final int MOST_TERMS = 128;

    /** Takes whether the block has X and Z in full, and the way of each part's row. */
    static RowBatch of(Dyads dyads, boolean inFull, RowCosts.Way[] wayOfPart) {
        IntList parts = new IntList();
        IntList ways = new IntList();
        IntList termStart = new IntList();
        IntList vectorStart = new IntList();
        IntList columns = new IntList();
        DoubleList values = new DoubleList();
        for (int k = 0; k < dyads.terms.size(); k++) {
            Dyads.Term term = dyads.terms.get(k);
            if (k == 0
                    || term.part() != parts.get(parts.size() - 1)
                    || k - termStart.get(parts.size() - 1) == MOST_TERMS) {
                parts.add(term.part());
                ways.add(
                        switch (wayOfPart[term.part()]) {
                            case ENTRIES -> TraceTerms.FUSED;
                            case POSITIONS, WHOLE -> TraceTerms.SAMPLED;
                            case OUTER -> TraceTerms.WHOLE;
                        });
                termStart.add(k);
            }
            // The kernel reads G + Gᵀ, which is twice too much.
            for (int side = 0; side < 2; side++) {
                int column = side == 0 ? term.p() : term.q();
                double scale = side == 0 ? term.weight() / 2 : 1;
                vectorStart.add(columns.size());
                if (inFull) {
                    dyads.appendColumn(column, scale, columns, values);
                } else {
                    columns.add(column);
                    values.add(scale);
                }
            }
        }
        termStart.add(dyads.terms.size());
        vectorStart.add(columns.size());
        return new RowBatch(
                new TraceTerms(
                        parts.toArray(),
                        ways.toArray(),
                        termStart.toArray(),
                        vectorStart.toArray(),
                        columns.toArray(),
                        values.toArray()),
                inFull ? null : dyads);
    }
}
