/** The block seam: a block owns its part of X and Y, adds its share to the Schur system, and gives its longest step. */
@NullMarked
package org.chordwise.internal.blocks;

import org.jspecify.annotations.NullMarked;
