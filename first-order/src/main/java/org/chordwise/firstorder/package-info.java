/** The service that gives the core its first-order methods. Nothing in this module is API. */
@NullMarked
package org.chordwise.firstorder;

import org.jspecify.annotations.NullMarked;
