/** The one interior-point loop, written against the block seam and the Newton-system seam. */
@NullMarked
package org.chordwise.internal.ipm;

import org.jspecify.annotations.NullMarked;
