/** The sparse Schur system, on SuiteSparse's CHOLMOD. Its supernodal part is under the GPL, so this module is optional. */
@NullMarked
package org.chordwise.cholmod;

import org.jspecify.annotations.NullMarked;
