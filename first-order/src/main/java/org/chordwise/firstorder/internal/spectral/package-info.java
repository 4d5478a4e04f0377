/** An SDP of constant trace as the least of a largest eigenvalue: what the bundle and subspace methods share. */
@NullMarked
package org.chordwise.firstorder.internal.spectral;

import org.jspecify.annotations.NullMarked;
