/** The spectral bundle method: a model of the largest eigenvalue, minimised near a centre. */
@NullMarked
package org.chordwise.firstorder.internal.bundle;

import org.jspecify.annotations.NullMarked;
