/** The interior-point method with 32 and 64 digits. It registers itself with the solver, and has nothing for users to call. */
@NullMarked
package org.chordwise.extended;

import org.jspecify.annotations.NullMarked;
