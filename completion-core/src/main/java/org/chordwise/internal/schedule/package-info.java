/** Which algorithms run, in what order and on what budget. A solve runs the schedule, and a plan shows the same one. */
@NullMarked
package org.chordwise.internal.schedule;

import org.jspecify.annotations.NullMarked;
