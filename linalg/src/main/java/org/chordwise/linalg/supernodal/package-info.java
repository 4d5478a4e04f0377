/**
 * Matrices on a clique tree and their kernels, one operation to a file. The equations share these letters:
 *
 * <ul>
 *   <li>J: the vertices that a clique owns, which are its supernode. U: its separator, the vertices that it shares with
 *       its parent. A_UJ is the submatrix of A with the rows U and the columns J.
 *   <li>X: a matrix that is stored on the pattern, and stands for its maximum-determinant completion. X⁻¹ = M Mᵀ.
 *   <li>Y = N Nᵀ: a positive definite matrix that is zero off the pattern. Z = Y⁻¹.
 *   <li>L and P: a clique's part of the factor of X, from {@link org.chordwise.linalg.supernodal.CompletionFactor}.
 *   <li>H and Q: its part of the factor of Z, from {@link org.chordwise.linalg.supernodal.ProjectedInverse}.
 * </ul>
 *
 * A vertex's <em>place</em> is its position in the order of elimination.
 */
@NullMarked
package org.chordwise.linalg.supernodal;

import org.jspecify.annotations.NullMarked;
