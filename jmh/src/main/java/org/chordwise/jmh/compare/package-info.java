/** The comparison of whole processes: Chordwise beside the installed DSDP, SDPA, CSDP, Clarabel and SCS. */
@NullMarked
package org.chordwise.jmh.compare;

import org.jspecify.annotations.NullMarked;
