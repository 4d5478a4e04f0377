/** JMH suites for the kernels and for whole solves, and the command that runs them. */
@NullMarked
package org.chordwise.jmh;

import org.jspecify.annotations.NullMarked;
