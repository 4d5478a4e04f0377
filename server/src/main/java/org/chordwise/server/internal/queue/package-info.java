/** Running the command line for plans and jobs, within the machine's memory. */
@NullMarked
package org.chordwise.server.internal.queue;

import org.jspecify.annotations.NullMarked;
