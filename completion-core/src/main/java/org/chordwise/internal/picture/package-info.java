/** Pictures as SVG: a small canvas, and the drawings that are made on it. */
@NullMarked
package org.chordwise.internal.picture;

import org.jspecify.annotations.NullMarked;
