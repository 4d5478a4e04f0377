/** A problem as the user declared it, with the rows and columns that its standard form leaves out. */
@NullMarked
package org.chordwise.internal.model;

import org.jspecify.annotations.NullMarked;
