/** Primitive lists, sorting, and arithmetic on heap vectors, which the JDK lacks. */
@NullMarked
package org.chordwise.linalg.arrays;

import org.jspecify.annotations.NullMarked;
