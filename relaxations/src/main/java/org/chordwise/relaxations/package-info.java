/** Semidefinite relaxations of graph problems: a graph in, a proved bound and a solution out. */
@NullMarked
package org.chordwise.relaxations;

import org.jspecify.annotations.NullMarked;
