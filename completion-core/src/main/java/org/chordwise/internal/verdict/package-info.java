/** The one judge of statuses. It measures points and rays on the problem as the user gave it. */
@NullMarked
package org.chordwise.internal.verdict;

import org.jspecify.annotations.NullMarked;
