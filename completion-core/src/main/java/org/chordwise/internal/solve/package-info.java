/** One solve from end to end: presolve, plan, the attempts of a method, and the verdict on the user's problem. */
@NullMarked
package org.chordwise.internal.solve;

import org.jspecify.annotations.NullMarked;
