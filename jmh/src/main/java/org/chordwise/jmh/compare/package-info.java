/** The comparison of whole processes: Chordwise beside the installed DSDP, SDPA and CSDP. */
@NullMarked
package org.chordwise.jmh.compare;

import org.jspecify.annotations.NullMarked;
