/** What the kernels cost: the rates of a machine, the predicted seconds of each kernel, and the usual block sizes. */
@NullMarked
package org.chordwise.linalg.cost;

import org.jspecify.annotations.NullMarked;
