/** What a cluster shares out for the bundle and subspace methods: the products with a range of the constraints. */
@NullMarked
package org.chordwise.firstorder.spi;

import org.jspecify.annotations.NullMarked;
