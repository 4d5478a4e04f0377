/** The data folder and its database. */
@NullMarked
package org.chordwise.server.internal.store;

import org.jspecify.annotations.NullMarked;
