/** The low-rank method for any constraints: Newton steps on an augmented Lagrangian in X = V Vᵀ, with V kept on a manifold. */
@NullMarked
package org.chordwise.firstorder.internal.lagrangian;

import org.jspecify.annotations.NullMarked;
