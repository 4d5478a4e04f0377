/** The graph that the readers make and the searches work on. */
@NullMarked
package org.chordwise.relaxations.internal.graph;

import org.jspecify.annotations.NullMarked;
