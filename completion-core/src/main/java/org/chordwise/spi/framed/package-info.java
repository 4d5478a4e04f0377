/** The solver as a module sees it that poses problems on the user's behalf. It stands above the public classes. */
@NullMarked
package org.chordwise.spi.framed;

import org.jspecify.annotations.NullMarked;
