/** The online solver. Its only caller is the command {@code chordwise serve}. */
@NullMarked
package org.chordwise.server;

import org.jspecify.annotations.NullMarked;
