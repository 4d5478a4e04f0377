/** An exact max-cut solver, as an example of branch and bound on Chordwise. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
