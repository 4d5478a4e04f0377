/** How much memory there is, and the sharing of it among computations that run at once. */
@NullMarked
package org.chordwise.linalg.memory;

import org.jspecify.annotations.NullMarked;
