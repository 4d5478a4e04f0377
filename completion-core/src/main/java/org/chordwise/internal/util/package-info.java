/** Primitive lists, sorting and heap vectors, which the JDK lacks. */
@NullMarked
package org.chordwise.internal.util;

import org.jspecify.annotations.NullMarked;
