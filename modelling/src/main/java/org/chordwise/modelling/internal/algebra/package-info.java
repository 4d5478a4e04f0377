/** Sparse matrices whose entries are affine in the unknowns, and the operations on them. */
@NullMarked
package org.chordwise.modelling.internal.algebra;

import org.jspecify.annotations.NullMarked;
