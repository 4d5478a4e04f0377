/** The algorithm seam: what an algorithm tells the schedule, and what it is given to run with. */
@NullMarked
package org.chordwise.spi.algorithm;

import org.jspecify.annotations.NullMarked;
