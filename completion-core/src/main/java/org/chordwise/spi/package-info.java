/**
 * What the core shares with Chordwise's other modules, besides its public API. It is not for users, and may change in any
 * release.
 *
 * <ul>
 *   <li>{@code model}: the standard form, its cones, its points, and reductions.
 *   <li>{@code newton}: how a module provides a sparse factorisation, or a Newton system on a cluster.
 *   <li>{@code algorithm}: how a module provides an algorithm.
 *   <li>{@code text}: the parts that readers and writers have in common.
 * </ul>
 */
@NullMarked
package org.chordwise.spi;

import org.jspecify.annotations.NullMarked;
