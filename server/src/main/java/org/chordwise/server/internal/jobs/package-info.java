/** Jobs and their plans, as they are stored. */
@NullMarked
package org.chordwise.server.internal.jobs;

import org.jspecify.annotations.NullMarked;
