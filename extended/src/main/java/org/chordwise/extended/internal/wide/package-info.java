/** Matrices of wide numbers, each the unevaluated sum of two or four doubles. */
@NullMarked
package org.chordwise.extended.internal.wide;

import org.jspecify.annotations.NullMarked;
