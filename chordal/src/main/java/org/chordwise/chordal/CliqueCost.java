package org.chordwise.chordal;

/** What one clique costs the method that will run on the tree. Orderings and merges are chosen by its sum. */
@FunctionalInterface
public interface CliqueCost {
    /** The cost of a clique with {@code own} vertices of its own and {@code separator} shared with its parent. */
    double of(int own, int separator);
}
