/** Every kind of condition, as affine expressions that must lie in cones. */
@NullMarked
package org.chordwise.modelling.internal.cones;

import org.jspecify.annotations.NullMarked;
