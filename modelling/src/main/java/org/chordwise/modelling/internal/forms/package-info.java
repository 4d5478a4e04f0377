/** A model or its dual as a problem for the solver, and the way back. */
@NullMarked
package org.chordwise.modelling.internal.forms;

import org.jspecify.annotations.NullMarked;
