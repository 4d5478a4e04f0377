/** Clique-tree conversion: one small block for each clique of a large one, and equalities where the cliques overlap. */
@NullMarked
package org.chordwise.internal.conversion;

import org.jspecify.annotations.NullMarked;
