/** Off-heap vectors and matrices. The only package that touches raw memory or BLAS, and it checks bounds first. */
@NullMarked
package org.chordwise.linalg.blas;

import org.jspecify.annotations.NullMarked;
