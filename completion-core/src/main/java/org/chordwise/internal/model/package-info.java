/** A problem in standard form and a point of it, on the heap: maximise C • X with A_k • X = b_k and X ⪰ 0, and
 * minimise bᵀz with Y = Σ z_k A_k − C ⪰ 0. Arrays here are shared, and never changed once they are. */
@NullMarked
package org.chordwise.internal.model;

import org.jspecify.annotations.NullMarked;
