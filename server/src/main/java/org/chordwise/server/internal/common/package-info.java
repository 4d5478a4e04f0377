/** Small things that every part of the server uses. */
@NullMarked
package org.chordwise.server.internal.common;

import org.jspecify.annotations.NullMarked;
