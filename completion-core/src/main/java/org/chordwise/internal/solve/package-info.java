/** One solve from end to end: it runs the schedule, keeps the limits and the records, and asks for the verdict. */
@NullMarked
package org.chordwise.internal.solve;

import org.jspecify.annotations.NullMarked;
