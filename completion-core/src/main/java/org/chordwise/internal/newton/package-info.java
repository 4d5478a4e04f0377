/** The Newton-system seam: a right-hand side goes in, and a direction comes out. Its matrix is the Schur complement B. */
@NullMarked
package org.chordwise.internal.newton;

import org.jspecify.annotations.NullMarked;
