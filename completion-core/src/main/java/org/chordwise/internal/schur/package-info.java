/** The Schur seam: a system that is assembled from the blocks' rows, factored and solved. */
@NullMarked
package org.chordwise.internal.schur;

import org.jspecify.annotations.NullMarked;
