/** The spectral bundle method: a model of the largest eigenvalue, minimised near a centre. */
@NullMarked
package org.chordwise.firstorder.bundle;

import org.jspecify.annotations.NullMarked;
