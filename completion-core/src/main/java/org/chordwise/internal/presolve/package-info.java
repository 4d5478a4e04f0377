/** Reversible steps that make a problem smaller or better posed, and the scaling that equilibrates it. */
@NullMarked
package org.chordwise.internal.presolve;

import org.jspecify.annotations.NullMarked;
