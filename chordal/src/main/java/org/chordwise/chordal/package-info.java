/** From a graph to a clique tree: orderings, the chordal extension and clique merging. No floating-point matrices. */
@NullMarked
package org.chordwise.chordal;

import org.jspecify.annotations.NullMarked;
