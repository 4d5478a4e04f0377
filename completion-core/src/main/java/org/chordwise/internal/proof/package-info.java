/** Proofs of dual bounds: Y(z) is positive semidefinite and cᵀz is at most the bound, whatever was rounded. */
@NullMarked
package org.chordwise.internal.proof;

import org.jspecify.annotations.NullMarked;
