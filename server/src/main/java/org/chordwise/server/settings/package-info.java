/** What the administrator chooses when the server starts. */
@NullMarked
package org.chordwise.server.settings;

import org.jspecify.annotations.NullMarked;
