/** The public API: build or read a {@link org.chordwise.Problem}, hand it to a {@link org.chordwise.Solver}, and read
 * the {@link org.chordwise.Solution}. Packages named {@code internal} may change in any release. */
@NullMarked
package org.chordwise;

import org.jspecify.annotations.NullMarked;
