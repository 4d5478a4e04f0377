/** The files that users send, and the limits on them. */
@NullMarked
package org.chordwise.server.internal.uploads;

import org.jspecify.annotations.NullMarked;
