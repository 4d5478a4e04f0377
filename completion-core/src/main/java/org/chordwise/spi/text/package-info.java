/** What every reader and writer shares: one decoder, one syntax of numbers, SVG, and files that appear whole. */
@NullMarked
package org.chordwise.spi.text;

import org.jspecify.annotations.NullMarked;
