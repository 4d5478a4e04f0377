/** The readers and writers of problems, points and checkpoints. */
@NullMarked
package org.chordwise.internal.formats;

import org.jspecify.annotations.NullMarked;
