/** METIS and SuiteSparse's AMD behind JavaCPP. Input is validated here, before it reaches them. */
@NullMarked
package org.chordwise.natives;

import org.jspecify.annotations.NullMarked;
