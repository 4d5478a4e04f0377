/** Threads, and how work is shared among them so that the result never depends on timing. */
@NullMarked
package org.chordwise.linalg.parallel;

import org.jspecify.annotations.NullMarked;
