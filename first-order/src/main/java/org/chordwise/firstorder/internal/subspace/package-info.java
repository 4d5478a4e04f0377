/** The subspace method: small projected problems, solved by the interior-point method. */
@NullMarked
package org.chordwise.firstorder.internal.subspace;

import org.jspecify.annotations.NullMarked;
