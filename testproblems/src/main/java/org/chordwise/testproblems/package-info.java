/** Seeded generators of the problem families in Yamashita's thesis on SDPARA and SDPARA-C. */
@NullMarked
package org.chordwise.testproblems;

import org.jspecify.annotations.NullMarked;
