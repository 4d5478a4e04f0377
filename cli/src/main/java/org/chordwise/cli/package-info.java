/** The {@code chordwise} command: one class for each subcommand, and what they print. */
@NullMarked
package org.chordwise.cli;

import org.jspecify.annotations.NullMarked;
