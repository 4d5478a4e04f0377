/** Proofs that hold whatever was rounded: of a feasible Y and so an upper bound, of a feasible X and so a lower one, and of rays. */
@NullMarked
package org.chordwise.internal.proof;

import org.jspecify.annotations.NullMarked;
