package org.chordwise.internal.blocks;

import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;

/**
 * Splits a constraint's matrix into stars e aᵀ + a eᵀ, with e the unit vector of the centre. Each entry goes to its
 * busier end, so a matrix whose entries lie in a few rows and columns has few stars, however many entries it has.
 */
final class Stars {
    private final BlockData block;
    private final int[] degree;

    Stars(BlockData block) {
        this.block = block;
        degree = new int[block.order];
    }

    /** The centre of each entry of a part. */
    int[] centres(int part) {
        Entries entries = block.entries;
        int from = block.from(part);
        int[] centres = new int[block.size(part)];
        count(from, centres.length, 1);
        for (int k = 0; k < centres.length; k++) {
            int row = entries.row[from + k];
            int column = entries.column[from + k];
            centres[k] = degree[row] > degree[column] ? row : column;
        }
        count(from, centres.length, -1);
        return centres;
    }

    /** How many stars a part has. */
    int count(int part) {
        int[] centres = centres(part);
        int stars = 0;
        for (int centre : centres) {
            stars += degree[centre]++ == 0 ? 1 : 0;
        }
        for (int centre : centres) {
            degree[centre] = 0;
        }
        return stars;
    }

    /** How many vertices a part touches. */
    int vertices(int part) {
        int vertices = 0;
        for (int e = block.from(part); e < block.to(part); e++) {
            vertices += degree[block.entries.row[e]]++ == 0 ? 1 : 0;
            vertices += degree[block.entries.column[e]]++ == 0 ? 1 : 0;
        }
        count(block.from(part), block.size(part), -1);
        return vertices;
    }

    private void count(int from, int size, int step) {
        for (int e = from; e < from + size; e++) {
            degree[block.entries.row[e]] += step;
            degree[block.entries.column[e]] += step;
        }
    }
}
