/** Readers and writers. All text comes in through one decoder, and every file goes out whole or not at all. */
@NullMarked
package org.chordwise.internal.io;

import org.jspecify.annotations.NullMarked;
