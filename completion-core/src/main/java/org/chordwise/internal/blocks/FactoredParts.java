package org.chordwise.internal.blocks;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntUnaryOperator;
import org.chordwise.spi.model.RankOne;

/** The parts of a table that are {@link RankOne}, side by side: the r-th is scale · f fᵀ, with f listed by places. */
final class FactoredParts {
    /** Ascending. */
    final int[] part;

    final double[] scale;
    final int[] start;
    final int[] place;
    final double[] value;

    FactoredParts(SortedMap<Integer, RankOne> factors, IntUnaryOperator placeOf) {
        part = new int[factors.size()];
        scale = new double[part.length];
        start = new int[part.length + 1];
        int size = 0;
        for (RankOne factor : factors.values()) {
            size += factor.size();
        }
        place = new int[size];
        value = new double[size];
        int r = 0;
        for (Map.Entry<Integer, RankOne> entry : factors.entrySet()) {
            RankOne factor = entry.getValue();
            part[r] = entry.getKey();
            scale[r] = factor.scale;
            start[r + 1] = start[r] + factor.size();
            for (int k = 0; k < factor.size(); k++) {
                place[start[r] + k] = placeOf.applyAsInt(factor.vertices[k]);
                value[start[r] + k] = factor.factor[k];
            }
            r++;
        }
    }

    /** The r of a part, or a negative number if it is not here. */
    int indexOf(int t) {
        return Arrays.binarySearch(part, t);
    }

    int size(int r) {
        return start[r + 1] - start[r];
    }
}
