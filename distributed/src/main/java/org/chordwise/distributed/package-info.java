/** One solve on an embedded Hazelcast cluster. {@link org.chordwise.distributed.Cluster} is the way in; the members run
 * the core's own work units, behind its Schur seam. */
@NullMarked
package org.chordwise.distributed;

import org.jspecify.annotations.NullMarked;
