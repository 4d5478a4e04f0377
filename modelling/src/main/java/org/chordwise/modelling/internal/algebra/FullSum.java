package org.chordwise.modelling.internal.algebra;

import java.util.Arrays;
import java.util.List;

/**
 * A weighted sum of matrices that together have at least as many entries as positions, such as A₀ + Σ x_k A_k. Each term is written
 * straight to its position, which spares the list of contributions and the sort of a {@link Combination}.
 */
final class FullSum {
    /** A matrix with the factor high + low. */
    record Part(Sparse matrix, double high, double low) {}

    /** The terms are all held before like ones are joined. With more than this for each entry, that could take far more than the result. */
    private static final int MOST_TERMS_PER_ENTRY = 2;

    private FullSum() {}

    static boolean suits(Affine shape, List<Part> parts) {
        double entries = 0;
        for (Part part : parts) {
            entries += (double) part.matrix.count();
        }
        return (double) shape.size() <= entries && termsOf(parts) <= MOST_TERMS_PER_ENTRY * entries;
    }

    private static double termsOf(List<Part> parts) {
        double terms = 0;
        for (Part part : parts) {
            terms += (double) part.matrix.allTerms();
        }
        return terms;
    }

    /** Takes parts that it {@link #suits}, with factors other than 0. */
    static Table of(Affine shape, List<Part> parts) {
        Terms.requireRoom(termsOf(parts));
        int[] start = startOfPositions((int) shape.size(), parts);
        int[] next = start.clone();
        Terms all = new Terms(start[start.length - 1]);
        for (Part part : parts) {
            Sparse source = part.matrix;
            for (long entry = 0, count = source.count(); entry < count; entry++) {
                int position = (int) source.position(entry);
                for (int t = 0, terms = source.terms(entry); t < terms; t++) {
                    all.setProduct(
                            next[position]++,
                            source.key(entry, t),
                            source.coefficient(entry, t),
                            source.remainder(entry, t),
                            part.high,
                            part.low);
                }
            }
        }
        return joined(shape, start, all);
    }

    private static int[] startOfPositions(int positions, List<Part> parts) {
        int[] start = new int[positions + 1];
        for (Part part : parts) {
            for (long entry = 0, count = part.matrix.count(); entry < count; entry++) {
                start[(int) part.matrix.position(entry) + 1] += part.matrix.terms(entry);
            }
        }
        for (int position = 0; position < positions; position++) {
            start[position + 1] += start[position];
        }
        return start;
    }

    /** Joins each position's like terms in place: what is kept never overtakes what is still to be read. */
    private static Table joined(Affine shape, int[] ofPositions, Terms all) {
        long[] positions = new long[ofPositions.length - 1];
        int[] start = new int[ofPositions.length];
        Terms open = new Terms(2);
        int count = 0;
        for (int position = 0; position < positions.length; position++) {
            int from = ofPositions[position];
            int to = ofPositions[position + 1];
            if (all.areDistinctAndNotZero(from, to)) {
                all.append(all, from, to);
            } else {
                open.size = 0;
                open.append(all, from, to);
                open.joinInto(all);
            }
            positions[count] = position;
            start[count + 1] = all.size;
            count += all.size > start[count] ? 1 : 0;
        }
        return new Table(
                shape.rows,
                shape.columns,
                shape.scope,
                Arrays.copyOf(positions, count),
                Arrays.copyOf(start, count + 1),
                all.trimmed());
    }
}
