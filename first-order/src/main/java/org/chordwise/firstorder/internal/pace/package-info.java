/** How fast a method converges, how long it would still need, and what it leaves when it gives up. */
@NullMarked
package org.chordwise.firstorder.internal.pace;

import org.jspecify.annotations.NullMarked;
