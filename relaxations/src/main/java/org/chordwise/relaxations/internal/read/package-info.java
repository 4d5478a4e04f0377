/** The readers of graph files, and the rules that tell the formats apart. Not API. */
@NullMarked
package org.chordwise.relaxations.internal.read;

import org.jspecify.annotations.NullMarked;
