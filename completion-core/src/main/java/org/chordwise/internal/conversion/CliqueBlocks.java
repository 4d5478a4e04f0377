package org.chordwise.internal.conversion;

import java.util.Arrays;
import org.chordwise.internal.model.BlockBuilder;
import org.chordwise.internal.model.BlockData;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.model.Entries;
import java.util.stream.IntStream;
import java.util.List;
/** The data of one block, dealt out to its cliques. A clique's vertices are numbered as its members are. */
final class CliqueBlocks {
    private final CliqueTree tree;
    private final BlockBuilder[] builders;

    CliqueBlocks(BlockData block, CliqueTree tree) {
        this.tree = tree;
        builders = new BlockBuilder[tree.cliques()];
        Arrays.setAll(builders, s -> new BlockBuilder());
        Entries entries = block.entries;
        for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
            int home = cliqueHolding(entries, block.from(part), block.to(part));
            for (int e = block.from(part); e < block.to(part); e++) {
                int u = tree.placeOf(entries.row[e]);
                int v = tree.placeOf(entries.column[e]);
                int s = home >= 0 ? home : tree.ownerOf(Math.min(u, v));
                builders[s].add(block.matrix(part), tree.indexIn(s, u), tree.indexIn(s, v), entries.value[e]);
            }
        }
    }

    /** A clique that holds all the entries, or −1. If any does, so does the owner of their first place. */
    private int cliqueHolding(Entries entries, int from, int to) {
        int first = tree.vertices() - 1;
        for (int e = from; e < to; e++) {
            first = Math.min(first, Math.min(tree.placeOf(entries.row[e]), tree.placeOf(entries.column[e])));
        }
        int s = tree.ownerOf(first);
        for (int e = from; e < to; e++) {
            if (tree.indexIn(s, tree.placeOf(entries.row[e])) < 0 || tree.indexIn(s, tree.placeOf(entries.column[e])) < 0) {
                return -1;
            }
        }
        return s;
    }

    /**
     * Equates each clique's separator with its parent's copy, numbering the constraints from the given one, and returns
     * the next number. A sibling that holds the separator stands in for the parent: a star of cliques becomes a chain,
     * and no block gathers the constraints of all the others.
     */
    int addOverlaps(int firstConstraint) {
        int constraint = firstConstraint;
        int[] laterChild = new int[tree.cliques()];
        for (int s = tree.cliques() - 1; s >= 0; s--) {
            int parent = tree.parent(s);
            if (parent >= 0) {
                int partner = laterChild[parent] > 0 && holdsSeparator(laterChild[parent], s) ? laterChild[parent] : parent;
                laterChild[parent] = s;
                constraint = equate(s, partner, constraint);
            }
        }
        return constraint;
    }

    private boolean holdsSeparator(int clique, int of) {
        return IntStream.range(0, tree.separatorSize(of)).allMatch(k -> tree.indexIn(clique, tree.separator(of, k)) >= 0);
    }

    private int equate(int s, int partner, int firstConstraint) {
        int[] there = new int[tree.separatorSize(s)];
        Arrays.setAll(there, k -> tree.indexIn(partner, tree.separator(s, k)));
        int constraint = firstConstraint;
        for (int j = 0; j < there.length; j++) {
            for (int i = j; i < there.length; i++, constraint++) {
                builders[s].add(constraint, tree.ownSize(s) + i, tree.ownSize(s) + j, 1);
                builders[partner].add(constraint, there[i], there[j], -1);
            }
        }
        return constraint;
    }

    List<BlockData> build() {
        return IntStream.range(0, builders.length).mapToObj(s -> builders[s].build(tree.size(s), false)).toList();
    }
}
