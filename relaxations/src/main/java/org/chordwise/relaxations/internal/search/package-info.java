/** Cut problems with exact arithmetic, and the local searches that improve what rounding finds. Not API. */
@NullMarked
package org.chordwise.relaxations.internal.search;

import org.jspecify.annotations.NullMarked;
