/** Symmetric matrices on the heap: lists of entries, and matrices that are known by a factor or by their pieces. */
@NullMarked
package org.chordwise.linalg.symmetric;

import org.jspecify.annotations.NullMarked;
