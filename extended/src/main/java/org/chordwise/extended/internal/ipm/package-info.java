/** A dense interior-point loop on wide numbers. It shares no code with the one in double precision. */
@NullMarked
package org.chordwise.extended.internal.ipm;

import org.jspecify.annotations.NullMarked;
