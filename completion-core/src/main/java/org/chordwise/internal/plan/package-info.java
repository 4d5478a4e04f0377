/** The cost model, and the plan that it makes: each block's kind and cliques, the Schur kind, and time and memory. */
@NullMarked
package org.chordwise.internal.plan;

import org.jspecify.annotations.NullMarked;
