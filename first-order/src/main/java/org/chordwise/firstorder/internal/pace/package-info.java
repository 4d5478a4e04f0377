/** How fast a method converges, and so how long it would still need. */
@NullMarked
package org.chordwise.firstorder.internal.pace;

import org.jspecify.annotations.NullMarked;
