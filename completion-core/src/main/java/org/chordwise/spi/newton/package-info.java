/** The parts of the Newton system that other modules provide. B is the Schur complement, B_ij = Fi • (X Fj Y⁻¹). */
@NullMarked
package org.chordwise.spi.newton;

import org.jspecify.annotations.NullMarked;
