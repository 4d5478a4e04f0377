/** Dense kernels on several threads: products, Cholesky factors, inverses and step lengths. */
@NullMarked
package org.chordwise.linalg.dense;

import org.jspecify.annotations.NullMarked;
