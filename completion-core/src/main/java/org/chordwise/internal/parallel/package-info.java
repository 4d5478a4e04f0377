/** The threads of one solve, and how work is shared among them so that the result never depends on timing. */
@NullMarked
package org.chordwise.internal.parallel;

import org.jspecify.annotations.NullMarked;
