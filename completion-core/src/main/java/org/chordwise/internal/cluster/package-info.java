/** The interior-point method's side of a cluster: its plan and its iterate behind the interfaces that members use. */
@NullMarked
package org.chordwise.internal.cluster;

import org.jspecify.annotations.NullMarked;
