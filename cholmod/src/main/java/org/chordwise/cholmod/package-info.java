/** SuiteSparse's CHOLMOD, for the sparse Schur system. Its supernodal part is under the GPL, so this module is optional. */
@NullMarked
package org.chordwise.cholmod;

import org.jspecify.annotations.NullMarked;
