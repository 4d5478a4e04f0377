/**
 * A problem in standard form and a point of it, on the heap. K is a product of {@link org.chordwise.spi.model.Cone}s,
 * one for each block, and K* is its dual.
 *
 * <pre>
 * primal   maximise  F0 • X   subject to  Fk • X = c_k,  X in K
 * dual     minimise  cᵀz      subject to  Y = Σ z_k Fk − F0 in K*
 * </pre>
 *
 * F(X) is the vector of the Fk • X, and Fᵀz is Σ z_k Fk. Arrays here are shared, and never changed once they are.
 */
@NullMarked
package org.chordwise.spi.model;

import org.jspecify.annotations.NullMarked;
