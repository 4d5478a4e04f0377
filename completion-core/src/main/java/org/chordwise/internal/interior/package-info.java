/** The interior-point method as an algorithm: presolve, a plan, a run of the loop, and further runs where that stalls. */
@NullMarked
package org.chordwise.internal.interior;

import org.jspecify.annotations.NullMarked;
