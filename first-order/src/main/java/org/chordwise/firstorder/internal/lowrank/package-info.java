/** The low-rank method: sweeps over X = V Vᵀ, for constraints that fix or bound the diagonal. */
@NullMarked
package org.chordwise.firstorder.internal.lowrank;

import org.jspecify.annotations.NullMarked;
