/** The splitting method: Douglas–Rachford steps between the cones and the constraints, which is ADMM on the dual. */
@NullMarked
package org.chordwise.firstorder.internal.splitting;

import org.jspecify.annotations.NullMarked;
