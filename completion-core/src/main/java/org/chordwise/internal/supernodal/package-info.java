/** Matrices on a clique tree and their kernels, one operation to a file. J is a clique's own vertices, U its separator. */
@NullMarked
package org.chordwise.internal.supernodal;

import org.jspecify.annotations.NullMarked;
