/** The cost model of the interior-point method: the predicted seconds of a block, a Schur row and a factorisation. */
@NullMarked
package org.chordwise.internal.cost;

import org.jspecify.annotations.NullMarked;
