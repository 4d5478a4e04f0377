/** Write a {@link org.chordwise.modelling.Model} with expressions, solve it, and read the {@link org.chordwise.modelling.ModelSolution}. */
@NullMarked
package org.chordwise.modelling;

import org.jspecify.annotations.NullMarked;
